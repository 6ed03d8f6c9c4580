package org.rastergrade.support.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastergrade.Fixtures;

/** All people in these texts are invented. */
class TextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windows-1252  | Zoë
            windows-1252  | José Núñez; Søren Kjær; Ève Çelik; Niccolò Änder
            windows-1252  | Agnès Jäger; Niccolò García; Jérôme Sánchez; Raúl Šimek; Žofie Møller
            windows-1252  | Guðrún Þórsdóttir; Sigríður Jónsdóttir
            windows-1252  | “größer” – 45° à côté
            windows-1250  | Łukasz Wąsik; Małgorzata Żółć
            windows-1250  | Jiří Dvořák; Kateřina Černá; Tomáš Růžička
            windows-1251  | Алгоритм Брезенхема для отрезка
            windows-1251  | шаг
            windows-1253  | Σχεδίαση ευθύγραμμου τμήματος
            windows-1254  | Çağrı Yılmaz; Ayşe Gümüş
            windows-1255  | ציור קו ישר בין שתי נקודות
            windows-1256  | رسم خط مستقيم بين نقطتين
            windows-1257  | Jānis Bērziņš; Līga Kalniņa
            windows-31j   | 直線を表示する
            x-windows-950 | 畫出兩點之間的直線
            GBK           | 画出两点之间的直线
            EUC-KR        | 두 점 사이에 직선을 그린다
            EUC-JP        | 二点の間に直線を描画します
            KOI8-R        | Алгоритм Брезенхема для построения отрезка
            UTF-16LE      | 直線
            UTF-16BE      | 直線
            UTF-16        | 直線
            UTF-32BE      | 直線
            UTF-8         | Zoë 直線
            """)
    void readsTextAsItWasWritten(String charset, String words) {
        String text = "title: " + words + "\npoints: 10\n";

        assertThat(Text.decode(text.getBytes(Charset.forName(charset))).content())
                .isEqualTo(text);
    }

    @Test
    void oneStrayByteDoesNotGarbleTheRest() {
        String damaged = new String("Zoë, José, Ève ".getBytes(UTF_8), ISO_8859_1) + "\u00E9";

        assertThat(Text.decode(damaged.getBytes(ISO_8859_1)).content()).startsWith("Zoë, José, Ève ");
    }

    @ParameterizedTest
    @CsvSource({"windows-31j,表", "windows-31j,ソ", "x-windows-950,功", "GBK,淺"})
    void aSecondByteThatIsABackslashEscapesNothing(String charset, String letter) {
        String source = "class A { String s = \"" + letter + "\"; /* " + letter + "up */ }";

        String read = Text.decodeJava(source.getBytes(Charset.forName(charset))).content();

        assertThat(read).matches("class A \\{ String s = \"[^\\\\]\"; /\\* [^\\\\]up \\*/ }");
    }

    /** One letter is too little to tell the code page by, but any reading must leave it a letter. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "windows-1250",
                "windows-1251",
                "windows-1252",
                "windows-1253",
                "windows-1254",
                "windows-1255",
                "windows-1256",
                "windows-1257",
                "Shift_JIS",
                "Big5",
                "GBK",
                "EUC-KR"
            })
    void everyLetterCanBeAName(String name) {
        Charset charset = Charset.forName(name);
        List<String> broken = new ArrayList<>();
        int tried = 0;
        for (char letter = 0xAA; letter < 0xD7A4; letter += (char) (letter < 0x3000 ? 1 : 37)) {
            if (!Character.isLetter(letter) || !charset.newEncoder().canEncode(letter)) {
                continue;
            }
            byte[] bytes = ("class A { int " + letter + " = '" + letter + "'; }").getBytes(charset);
            if (!Text.isUtf8(bytes)) {
                tried++;
                String read = Text.decodeJava(bytes).content();
                if (!read.matches("class A \\{ int (\\p{javaJavaIdentifierStart}) = '\\1'; }")) {
                    broken.add(letter + " as " + read);
                }
            }
        }
        assertThat(tried).isGreaterThan(25);
        assertThat(broken).isEmpty();
    }

    @Test
    void chineseThatHappensToBeValidUtf8IsStillAName() {
        String source = "class A { int 目录; }";

        assertThat(Text.decodeJava(source.getBytes(Charset.forName("GBK"))).content())
                .isEqualTo(source);
    }

    @Test
    void aPastedDashOrQuoteStaysWhatItIs() {
        String source = "class A { int b = 2 – 1; String s = “x”; }";

        assertThat(Text.decodeJava(source.getBytes(Fixtures.WINDOWS_1252)).content())
                .isEqualTo(source);
    }
}
