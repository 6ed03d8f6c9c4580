package org.rastergrade.support.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.output.CloseShieldOutputStream;

/** Writes a zip with UTF-8 names, whose scripts stay executable. */
public final class ZipWriter implements Closeable {
    private static final int FILE_MODE = 0100644;
    private static final int SCRIPT_MODE = 0100755;

    private final ZipArchiveOutputStream zip;

    /** Closing this leaves the stream open. */
    public ZipWriter(OutputStream out) {
        zip = new ZipArchiveOutputStream(CloseShieldOutputStream.wrap(out));
    }

    public void add(String name, byte[] content) throws IOException {
        ZipArchiveEntry entry = new ZipArchiveEntry(name);
        entry.setUnixMode(isScript(content) ? SCRIPT_MODE : FILE_MODE);
        zip.putArchiveEntry(entry);
        zip.write(content);
        zip.closeArchiveEntry();
    }

    /** Takes over an entry of another zip without compressing it again. */
    public void copy(ZipFile from, ZipArchiveEntry entry) throws IOException {
        try (InputStream raw = from.getRawInputStream(entry)) {
            zip.addRawArchiveEntry(entry, raw);
        }
    }

    public static boolean isScript(byte[] content) {
        return content.length > 1 && content[0] == '#' && content[1] == '!';
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
