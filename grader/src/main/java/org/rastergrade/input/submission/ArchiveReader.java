package org.rastergrade.input.submission;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.List;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.io.input.ProxyInputStream;

/** Shows a visitor the files of one archive in turn, and holds none of them in memory. */
record ArchiveReader(Entry archive, UnpackingBudget budget, Visitor visitor) {
    private static final String ZIP = "PK";
    private static final String SEVEN_ZIP = "7z\u00BC\u00AF";
    private static final String GZIP = "\u001F\u008B";
    private static final String XZ = "\u00FD7zXZ";
    private static final String BZIP2 = "BZh";
    private static final int TAR_HEADER_BYTES = 512;
    private static final int MAX_EXTENDED_HEADER_BYTES = 1 << 20;
    private static final int ZIP_TRAILER_BYTES = 66_000;

    /** Enough for the dictionary of {@code xz -9}. */
    static final int MAX_MEMORY_KILOBYTES = 72 << 10;

    /** A zip's directory is held in memory, so a longer one is passed over, and the zip read from its start. */
    private static final int MAX_DIRECTORY_ENTRIES = 20_000;

    /** An entry can be opened once, and only during its visit. */
    interface Visitor {
        void visit(Entry entry) throws IOException, RefusedSubmissionException;
    }

    /** A tar's extended header is read into memory, however long it says it is. */
    private static final class RationedStream extends ProxyInputStream {
        long left = MAX_EXTENDED_HEADER_BYTES;

        RationedStream(InputStream in) {
            super(in);
        }

        @Override
        protected void afterRead(int count) throws IOException {
            left -= Math.max(count, 0);
            if (left < 0) {
                throw new IOException("a header is too long");
            }
        }
    }

    /** Whether a file begins like an archive, whatever its name. */
    static boolean recognises(byte[] start) {
        String magic = new String(start, 0, Math.min(start.length, 8), ISO_8859_1);
        return List.of(ZIP + "\3\4", SEVEN_ZIP, GZIP, XZ).stream().anyMatch(magic::startsWith);
    }

    /** Content decides, since students rename archives. */
    void read(SeekableByteChannel channel) throws IOException, RefusedSubmissionException {
        byte[] start = bytesAt(channel, 0, TAR_HEADER_BYTES);
        String magic = new String(start, ISO_8859_1);
        if (TarArchiveInputStream.matches(start, start.length)) {
            tar(stream(channel));
        } else if (magic.startsWith(ZIP) && zipEntryCount(channel) > MAX_DIRECTORY_ENTRIES) {
            crowdedZip(stream(channel));
        } else if (magic.startsWith(ZIP)) {
            zip(channel);
        } else if (magic.startsWith(SEVEN_ZIP)) {
            sevenZip(channel);
        } else if (magic.startsWith(GZIP)) {
            compressed(new GZIPInputStream(stream(channel)));
        } else if (magic.startsWith(BZIP2)) {
            compressed(new BZip2CompressorInputStream(stream(channel), true));
        } else if (magic.startsWith(XZ)) {
            compressed(XZCompressorInputStream.builder()
                    .setInputStream(stream(channel))
                    .setDecompressConcatenated(true)
                    .setMemoryLimitKiB(MAX_MEMORY_KILOBYTES)
                    .get());
        } else {
            throw new ZipException("not an archive");
        }
    }

    private void zip(SeekableByteChannel channel) throws IOException, RefusedSubmissionException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(channel)
                .setIgnoreLocalFileHeader(true)
                .get()) {
            for (Entry entry : Archives.entries(zip)) {
                Entry.Opener opener = entry.opener();
                visit(entry.path(), opener instanceof Entry.Unfollowed ? opener : () -> budget.metered(opener.open()));
            }
        }
    }

    private void crowdedZip(InputStream in) throws IOException, RefusedSubmissionException {
        try (ZipArchiveInputStream zip = new ZipArchiveInputStream(in)) {
            InputStream content = budget.metered(zip);
            for (ZipArchiveEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                visit(Archives.names(List.of(entry)).get(0), () -> CloseShieldInputStream.wrap(content));
                content.transferTo(OutputStream.nullOutputStream());
            }
        }
    }

    private void sevenZip(SeekableByteChannel channel) throws IOException, RefusedSubmissionException {
        try (SevenZFile file = SevenZFile.builder()
                .setSeekableByteChannel(channel.position(0))
                .setMaxMemoryLimitKiB(MAX_MEMORY_KILOBYTES)
                .get()) {
            for (SevenZArchiveEntry entry = file.getNextEntry(); entry != null; entry = file.getNextEntry()) {
                // To reach a file, all those before it are unpacked.
                budget.charge(entry.getSize());
                SevenZArchiveEntry current = entry;
                if (!entry.isDirectory()) {
                    visit(
                            Objects.requireNonNullElse(entry.getName(), nameOfOnlyFile()),
                            () -> CloseShieldInputStream.wrap(file.getInputStream(current)));
                }
            }
        }
    }

    /** A tar, or a single file such as Line.java.gz. */
    private void compressed(InputStream unpacked) throws IOException, RefusedSubmissionException {
        try (InputStream in = new BufferedInputStream(budget.metered(unpacked))) {
            in.mark(TAR_HEADER_BYTES);
            byte[] start = in.readNBytes(TAR_HEADER_BYTES);
            in.reset();
            if (TarArchiveInputStream.matches(start, start.length)
                    || nameOfOnlyFile().contains(".tar")) {
                tar(in);
            } else {
                visit(nameOfOnlyFile(), () -> in);
            }
        }
    }

    private String nameOfOnlyFile() {
        return archive.fileName().replaceFirst("(?i)\\.tgz$", ".tar.gz").replaceFirst("\\.[^.]*$", "");
    }

    private void tar(InputStream in) throws IOException, RefusedSubmissionException {
        RationedStream rationed = new RationedStream(in);
        try (TarArchiveInputStream tar = new TarArchiveInputStream(rationed, ISO_8859_1.name())) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                budget.requireRoom(entry.getRealSize());
                rationed.left += entry.getSize();
                boolean ordinary = entry.isFile() && !entry.isSymbolicLink() && !entry.isLink();
                visit(ordinary ? Archives.tarName(entry.getName()) : "", () -> CloseShieldInputStream.wrap(tar));
                tar.transferTo(OutputStream.nullOutputStream());
                rationed.left = MAX_EXTENDED_HEADER_BYTES;
            }
        }
    }

    private void visit(String name, Entry.Opener opener) throws IOException, RefusedSubmissionException {
        budget.countEntry();
        String path = Archives.clean(name);
        if (!path.isEmpty() && !Clutter.inClutter(path)) {
            visitor.visit(new Entry(archive.path() + "/" + path, opener));
        }
    }

    /** What the zip's trailer says, in its long form if there is one. */
    private static long zipEntryCount(SeekableByteChannel channel) throws IOException {
        byte[] end = bytesAt(channel, Math.max(0, channel.size() - ZIP_TRAILER_BYTES), ZIP_TRAILER_BYTES);
        ByteBuffer numbers = ByteBuffer.wrap(end).order(ByteOrder.LITTLE_ENDIAN);
        String text = new String(end, ISO_8859_1);
        int longForm = text.lastIndexOf(ZIP + "\6\6");
        if (longForm >= 0 && longForm + 40 <= end.length) {
            return numbers.getLong(longForm + 32);
        }
        int shortForm = text.lastIndexOf(ZIP + "\5\6");
        return shortForm >= 0 && shortForm + 12 <= end.length ? numbers.getChar(shortForm + 10) : 0;
    }

    private static byte[] bytesAt(SeekableByteChannel channel, long position, int length) throws IOException {
        return Channels.newInputStream(channel.position(position)).readNBytes(length);
    }

    private static InputStream stream(SeekableByteChannel channel) throws IOException {
        return new BufferedInputStream(Channels.newInputStream(channel.position(0)));
    }
}
