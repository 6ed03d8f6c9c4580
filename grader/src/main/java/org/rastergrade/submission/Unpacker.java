package org.rastergrade.submission;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.rastergrade.files.Text;
import org.rastergrade.sandbox.protocol.SourceFile;

/** Collects the Java files of one submission, through any archives, within limits. */
final class Unpacker {
    static final int MAX_SOURCE_KILOBYTES = 500;
    static final int MAX_SOURCES = 500;
    static final int MAX_ALL_SOURCES_MEGABYTES = 4;
    static final int MAX_UNPACKED_MEGABYTES = 100;
    static final int MAX_ENTRIES = 20_000;
    static final int MAX_NESTING = 4;

    final List<SourceFile> sources = new ArrayList<>();
    final Map<SourceFile, String> stored = new HashMap<>();
    final List<String> unread = new ArrayList<>();

    private long unpacked;
    private long sourceBytes;
    private int entries;

    static boolean isSource(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.endsWith(".java") || (lower.endsWith(".txt") && lower.contains(".java"));
    }

    /** An IOException is a fault of the disk or the download, and not of the student. */
    void add(Entry entry) throws IOException, RefusedSubmissionException {
        add(entry, 0);
    }

    private void add(Entry entry, int depth) throws IOException, RefusedSubmissionException {
        String name = entry.fileName();
        if (isSource(name)) {
            count(1);
            source(entry);
        } else if (Archives.isZip(name) || Archives.isTar(name)) {
            if (depth == MAX_NESTING) {
                throw new RefusedSubmissionException("archives are nested more than " + MAX_NESTING + " deep");
            }
            byte[] bytes = read(entry, (MAX_UNPACKED_MEGABYTES << 20) - (int) unpacked);
            charge(bytes.length);
            archive(entry.path(), bytes, depth + 1);
        } else if (Archives.isArchive(name) && depth == 0 && !entry.path().contains("lib/")) {
            unread.add(entry.path() + " was not opened: only .zip, .tar and .tar.gz archives are.");
        }
    }

    private void source(Entry entry) throws IOException, RefusedSubmissionException {
        byte[] bytes = read(entry, MAX_SOURCE_KILOBYTES << 10);
        charge(bytes.length);
        if (bytes.length > MAX_SOURCE_KILOBYTES << 10) {
            unread.add(entry.path() + " was left out: it is larger than the limit of " + MAX_SOURCE_KILOBYTES
                    + " kB for a source file.");
            return;
        }
        sourceBytes += bytes.length;
        if (sources.size() == MAX_SOURCES || sourceBytes > MAX_ALL_SOURCES_MEGABYTES << 20) {
            throw new RefusedSubmissionException("it is over the limit of " + MAX_SOURCES + " source files and "
                    + MAX_ALL_SOURCES_MEGABYTES + " MB of source");
        }
        Text text = Text.decode(bytes);
        SourceFile file = new SourceFile(entry.path(), text.withLineFeeds());
        sources.add(file);
        stored.put(file, text.asStored());
    }

    /** Reads one byte more than the limit, if there is one, so that the caller can tell. */
    private static byte[] read(Entry entry, int limit) throws IOException {
        try (InputStream in = entry.opener().open()) {
            return in.readNBytes(limit + 1);
        }
    }

    private void archive(String path, byte[] bytes, int depth) throws RefusedSubmissionException {
        try {
            // Content decides, since students rename archives.
            if (bytes.length > 1 && bytes[0] == 'P' && bytes[1] == 'K') {
                zip(path, bytes, depth);
            } else if (bytes.length > 1 && bytes[0] == (byte) 0x1F && bytes[1] == (byte) 0x8B) {
                tar(path, new GZIPInputStream(new ByteArrayInputStream(bytes)), depth);
            } else if (TarArchiveInputStream.matches(bytes, bytes.length)) {
                tar(path, new ByteArrayInputStream(bytes), depth);
            } else {
                throw new ZipException();
            }
        } catch (IOException | IllegalArgumentException e) {
            unread.add(path + " could not be read to its end: it is damaged, encrypted or not what its name says.");
        }
    }

    private void zip(String path, byte[] bytes, int depth) throws IOException, RefusedSubmissionException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .setIgnoreLocalFileHeader(true)
                .get()) {
            List<Entry> inside = Archives.entries(zip);
            count(inside.size());
            for (Entry entry : inside) {
                add(entry.at(path + "/" + entry.path()), depth);
            }
        }
    }

    private void tar(String path, InputStream in, int depth) throws IOException, RefusedSubmissionException {
        // Headers can be as long as contents, so the whole stream is capped before it is parsed.
        byte[] bytes = in.readNBytes((MAX_UNPACKED_MEGABYTES << 20) - (int) unpacked + 1);
        charge(bytes.length);
        try (TarArchiveInputStream tar = new TarArchiveInputStream(new ByteArrayInputStream(bytes), UTF_8.name())) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                String name = Archives.clean(entry.getName());
                if (entry.isFile()
                        && !entry.isSymbolicLink()
                        && !entry.isLink()
                        && !name.isEmpty()
                        && !Clutter.inClutter(name)) {
                    count(1);
                    add(new Entry(path + "/" + name, () -> CloseShieldInputStream.wrap(tar)), depth);
                }
            }
        }
    }

    private void count(int more) throws RefusedSubmissionException {
        entries += more;
        if (entries > MAX_ENTRIES) {
            throw new RefusedSubmissionException(
                    "its archives hold more than the limit of " + MAX_ENTRIES + " entries");
        }
    }

    private void charge(int bytes) throws RefusedSubmissionException {
        unpacked += bytes;
        if (unpacked > MAX_UNPACKED_MEGABYTES << 20) {
            throw new RefusedSubmissionException(
                    "it unpacks to more than the limit of " + MAX_UNPACKED_MEGABYTES + " MB");
        }
    }
}
