package org.rastergrade.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.rastergrade.fault.BadInputException;

/** A file's characters, and how they were encoded. */
public record Text(String content, Charset charset, boolean byteOrderMark) {
    public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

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

    /** Decodes Unicode in any form; failing that, GBK where it is plainly that; and otherwise Windows-1252. */
    public static Text decode(byte[] bytes) {
        Charset charset = wideCharset(bytes).orElseGet(() -> narrowCharset(bytes));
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
        if (first == 0xFFFE || (bytes[0] != 0 && bytes[1] == 0)) {
            return Optional.of(
                    bytes[2] == 0 && bytes[3] == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE);
        }
        return first == 0xFEFF || (bytes[0] == 0 && bytes[1] != 0)
                ? Optional.of(StandardCharsets.UTF_16BE)
                : Optional.empty();
    }

    private static Charset narrowCharset(byte[] bytes) {
        int longestRun = 0;
        int run = 0;
        for (byte value : bytes) {
            run = value < 0 ? run + 1 : 0;
            longestRun = Math.max(longestRun, run);
        }
        if (longestRun == 0 || fits(bytes, UTF_8) || mostlyUtf8(bytes)) {
            return UTF_8;
        }
        // Accented letters stand alone or in pairs. Two Chinese characters make a longer run, and a backslash can be
        // half of one.
        return longestRun >= 3 && fits(bytes, Charset.forName("GBK")) ? Charset.forName("GBK") : WINDOWS_1252;
    }

    /** One stray byte must not garble every other accent. Text in a legacy code page is hardly ever valid UTF-8. */
    private static boolean mostlyUtf8(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        long broken = text.chars().filter(c -> c == '\uFFFD').count();
        return text.chars().filter(c -> c > 127).count() > 2 * broken;
    }

    private static boolean fits(byte[] bytes, Charset charset) {
        try {
            charset.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** The content with its own line endings, behind the byte-order mark if there was one. */
    public String asStored() {
        return byteOrderMark ? BOM + content : content;
    }

    /** The content with every line ending as a line feed. */
    public String withLineFeeds() {
        return content.replace("\r\n", "\n").replace('\r', '\n');
    }
}
