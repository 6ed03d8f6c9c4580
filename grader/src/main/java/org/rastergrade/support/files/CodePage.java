package org.rastergrade.support.files;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A legacy encoding, and the letters that people really write in it.
 *
 * @param handicap how many oddities it must save before it is preferred to the commonest code page
 * @param alphabets for single bytes: the small letters beyond ASCII of each language
 * @param everydayBytes for pairs of bytes: those of the standard's first level, which holds the everyday characters
 */
record CodePage(Charset charset, int handicap, List<String> alphabets, Pattern everydayBytes) {
    /** Icelandic lacks ý and þ here, since those bytes are more often Turkish letters. */
    private static final List<String> WESTERN = List.of(
            "àâçèéêëîïôùûüœ",
            "äöüßé",
            "áéíñóúüºª",
            "àáâãçéêíóôõúºª",
            "àèéìòù",
            "åæøé",
            "åäöé",
            "áðéíóúæö",
            "àçèéíïòóúü",
            "áäéíóöúšž");

    private static final List<String> CENTRAL =
            List.of("ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíľňóôšťúýž", "áéíóöőúüű", "čćđšž", "ăâîşţ");
    private static final List<String> CYRILLIC = List.of(
            "абвгдеёжзийклмнопрстуфхцчшщъыьэюя", "абвгґдеєжзиіїйклмнопрстуфхцчшщьюя", "абвгдђежзијклљмнњопрстћуфхцчџш");
    private static final List<String> GREEK = List.of("αάβγδεέζηήθιίϊκλμνξοόπρσςτυύφχψωώ");
    private static final List<String> TURKISH = List.of("çğıİöşü");
    private static final List<String> ANY_LETTER = List.of();

    /** Of two that fit a text equally well, the earlier one is taken. */
    static final List<CodePage> OF_TEXT = List.of(
            narrow("windows-1252", 0, WESTERN),
            wide("GB18030", "[\\xB0-\\xD7][\\xA1-\\xFE]"),
            narrow("windows-1251", 2, CYRILLIC),
            wide("x-windows-949", "[\\xB0-\\xC8][\\xA1-\\xFE]"),
            wide("windows-31j", "[\\x81-\\x83\\x88-\\x98]."),
            wide("x-windows-950", "[\\xA4-\\xC6]."),
            narrow("windows-1250", 3, CENTRAL),
            narrow("windows-1254", 3, TURKISH),
            narrow("windows-1253", 3, GREEK),
            narrow("windows-1255", 3, List.of("אבגדהוזחטיךכלםמןנסעףפץצקרשת")),
            narrow("windows-1256", 3, List.of("ءآأؤإئابةتثجحخدذرزسشصضطظعغفقكلمنهوىيپچژکگ")),
            narrow("windows-1257", 3, List.of("ąčęėįšųūž", "āčēģīķļņšūž", "äõöüšž")),
            narrow("windows-1258", 4, List.of("àáâăèéêíóôơùúưđ\u0300\u0301\u0303\u0309\u0323")),
            wide("EUC-JP", "[\\xA1\\xA4\\xA5\\xB0-\\xCF]."),
            narrow("x-windows-874", 5, ANY_LETTER),
            narrow("KOI8-R", 5, CYRILLIC));

    /** Windows writes the names in a zip in the DOS code page of its language. Other tools use that of text. */
    static final List<CodePage> OF_ZIP_NAMES = before(
            OF_TEXT,
            narrow("IBM437", 0, WESTERN),
            narrow("IBM850", 0, WESTERN),
            narrow("IBM866", 2, CYRILLIC),
            narrow("IBM852", 3, CENTRAL),
            narrow("IBM857", 3, TURKISH),
            narrow("x-IBM737", 3, GREEK));

    private static CodePage narrow(String name, int handicap, List<String> alphabets) {
        return new CodePage(Charset.forName(name), handicap, alphabets, Pattern.compile("(?s)."));
    }

    private static CodePage wide(String name, String everydayBytes) {
        return new CodePage(Charset.forName(name), 2, ANY_LETTER, Pattern.compile("(?s)" + everydayBytes));
    }

    private static List<CodePage> before(List<CodePage> rest, CodePage... first) {
        List<CodePage> all = new ArrayList<>(List.of(first));
        all.addAll(rest);
        return List.copyOf(all);
    }
}
