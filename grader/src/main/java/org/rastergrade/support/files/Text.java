package org.rastergrade.support.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rastergrade.support.fault.BadInputException;

/** A file's characters, and how they were encoded. */
public record Text(String content, Charset charset, boolean byteOrderMark) {

    private static final char BOM = '\uFEFF';

    /** Reads a file of at most {@code maxMegabytes}. */
    public static byte[] bytes(Path file, int maxMegabytes) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes((maxMegabytes << 20) + 1);
            if (bytes.length > maxMegabytes << 20) {
                throw new BadInputException(file + " is larger than the limit of " + maxMegabytes + " MB");
            }
            return bytes;
        } catch (IOException e) {
            throw BadInputException.cannot("read", file, e);
        }
    }

    /** Decodes Unicode in any form, and failing that the code page in which the text looks most natural. */
    public static Text decode(byte[] bytes) {
        return decode(bytes, charsets(bytes).get(0));
    }

    /** The same for Java source, where a less natural reading is preferred if only that one can compile. */
    public static Text decodeJava(byte[] bytes) {
        List<Charset> charsets = charsets(bytes);
        if (charsets.equals(List.of(UTF_8)) && mayBeChinese(new String(bytes, UTF_8))) {
            charsets = List.of(UTF_8, Charset.forName("GB18030"));
        }
        if (charsets.size() > 1) {
            for (Charset charset : charsets) {
                Text text = decode(bytes, charset);
                if (JavaTokens.wellFormed(text.withLineFeeds())) {
                    return text;
                }
            }
        }
        return decode(bytes, charsets.get(0));
    }

    /** A few words in GBK are valid UTF-8 by chance. They then read as a run of letters and signs of two bytes each. */
    private static boolean mayBeChinese(String utf8) {
        boolean run = false;
        for (int at = 1; at < utf8.length(); at++) {
            char c = utf8.charAt(at);
            if (c >= 0x800 || c == '\u00A0') {
                return false;
            }
            run |= c > 127 && utf8.charAt(at - 1) > 127;
        }
        return run;
    }

    /** The code page of names in a zip that does not state one. Several names, a line each, tell more than one. */
    public static Charset charsetOfZipNames(byte[] names) {
        return isUtf8(names)
                ? UTF_8
                : CodePageGuess.ranked(names, CodePage.OF_ZIP_NAMES).get(0);
    }

    private static Text decode(byte[] bytes, Charset charset) {
        String content = new String(bytes, charset);
        int start = 0;
        while (start < content.length() && content.charAt(start) == BOM) {
            start++;
        }
        // DOS editors end a file with Ctrl-Z.
        int end = content.endsWith("\u001A") ? content.length() - 1 : content.length();
        return new Text(content.substring(start, end), charset, start > 0);
    }

    private static Optional<Charset> wideCharset(byte[] bytes) {
        if (bytes.length < 4) {
            return Optional.empty();
        }
        int first = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        if (first == 0 && bytes[3] != 0) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        if (first == 0xFFFE || (bytes[0] != 0 && bytes[1] == 0)) {
            return Optional.of(
                    bytes[2] == 0 && bytes[3] == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE);
        }
        return first == 0xFEFF || (bytes[0] == 0 && bytes[1] != 0)
                ? Optional.of(StandardCharsets.UTF_16BE)
                : Optional.empty();
    }

    /** The likeliest first. */
    private static List<Charset> charsets(byte[] bytes) {
        Optional<Charset> wide = wideCharset(bytes);
        if (wide.isPresent() || isUtf8(bytes)) {
            return List.of(wide.orElse(UTF_8));
        }
        List<Charset> charsets = new ArrayList<>(CodePageGuess.ranked(bytes, CodePage.OF_TEXT));
        if (mostlyUtf8(bytes)) {
            charsets.add(0, UTF_8);
        }
        return charsets;
    }

    /** One stray byte must not garble every other accent. Text in a legacy code page is hardly ever valid UTF-8. */
    private static boolean mostlyUtf8(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        long broken = text.chars().filter(c -> c == '\uFFFD').count();
        return text.chars().filter(c -> c > 127).count() > 2 * broken;
    }

    /** Plain ASCII is UTF-8 too. */
    public static boolean isUtf8(byte[] bytes) {
        try {
            UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** The content with every line ending as a line feed. */
    public String withLineFeeds() {
        return content.replace("\r\n", "\n").replace('\r', '\n');
    }
}
