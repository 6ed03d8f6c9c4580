package org.rastergrade.lms.canvas;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.rastergrade.lms.platform.FeedbackFormat;
import org.rastergrade.results.Origin;
import org.rastergrade.support.files.ZipWriter;

/** Canvas shows a returned file under the name of the student's own, so feedback has to take on that file's type. */
final class CanvasFeedback implements FeedbackFormat {
    private static final Pattern TYPE = Pattern.compile("(?i)\\.(java|c|cc|cpp|h|py|csv|txt|md|html?|zip|tar|tgz|gz)$");

    @Override
    public void add(ZipWriter zip, Origin origin, String letter, byte[] page) throws IOException {
        zip.add(name(origin.entry()), content(origin.entry(), letter, page));
    }

    @Override
    public String uploadStep(Path archive, boolean hasComments) {
        return "On the assignment's page in Canvas, choose Re-Upload Submissions, and upload " + archive
                + ". Each student gets a comment with a file, under the name of their own.";
    }

    static boolean fits(String fileName) {
        return TYPE.matcher(fileName).find();
    }

    /** The downloaded name, unless Canvas would take its last piece for a link or a typed answer and ignore it. */
    private static String name(String entry) {
        return entry.replaceFirst("_(?=(link|text)[^_]*$)", "_feedback-");
    }

    private static byte[] content(String entry, String text, byte[] page) throws IOException {
        return switch (entry.substring(entry.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
            // The compiler reads Unicode escapes even in comments.
            case "java", "c", "cc", "cpp", "h" -> commented("// ", text.replace("\\u", "\\ u"));
            case "py" -> commented("# ", text);
            case "html", "htm" -> page;
            case "zip" -> zip(page);
            case "tar" -> tar(page);
            case "tgz", "gz" -> gzip(tar(page));
            default -> text.getBytes(UTF_8);
        };
    }

    private static byte[] commented(String marker, String text) {
        return text.lines()
                .map(line -> (marker + line).stripTrailing() + "\n")
                .collect(joining())
                .getBytes(UTF_8);
    }

    private static byte[] zip(byte[] page) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipWriter zip = new ZipWriter(bytes)) {
            zip.add(PAGE, page);
        }
        return bytes.toByteArray();
    }

    private static byte[] tar(byte[] page) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
            TarArchiveEntry entry = new TarArchiveEntry(PAGE);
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
