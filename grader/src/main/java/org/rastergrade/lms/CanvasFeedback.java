package org.rastergrade.lms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.rastergrade.files.ZipWriter;

/** Canvas shows a returned file under the name of the student's own, so feedback has to take on that file's type. */
final class CanvasFeedback {
    private static final Pattern TYPE = Pattern.compile("(?i)\\.(java|txt|md|html?|zip|tar|tgz|gz)$");

    private CanvasFeedback() {}

    static boolean fits(String fileName) {
        return TYPE.matcher(fileName).find();
    }

    /** The downloaded name, unless Canvas would take its last piece for a link or a typed answer and ignore it. */
    static String name(String entry) {
        return entry.replaceFirst("_(?=(link|text)[^_]*$)", "_feedback-");
    }

    static byte[] content(String entry, String text, byte[] page) throws IOException {
        return switch (entry.substring(entry.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
            // The compiler reads Unicode escapes even in comments.
            case "java" ->
                text.lines()
                        .map(line -> ("// " + line.replace("\\u", "\\ u")).stripTrailing() + "\n")
                        .collect(joining())
                        .getBytes(UTF_8);
            case "html", "htm" -> page;
            case "zip" -> zip(page);
            case "tar" -> tar(page);
            case "tgz", "gz" -> gzip(tar(page));
            default -> text.getBytes(UTF_8);
        };
    }

    private static byte[] zip(byte[] page) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipWriter zip = new ZipWriter(bytes)) {
            zip.add(FeedbackArchive.PAGE, page);
        }
        return bytes.toByteArray();
    }

    private static byte[] tar(byte[] page) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
            TarArchiveEntry entry = new TarArchiveEntry(FeedbackArchive.PAGE);
            entry.setSize(page.length);
            tar.putArchiveEntry(entry);
            tar.write(page);
            tar.closeArchiveEntry();
        }
        return bytes.toByteArray();
    }

    private static byte[] gzip(byte[] plain) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(plain);
        }
        return bytes.toByteArray();
    }
}
