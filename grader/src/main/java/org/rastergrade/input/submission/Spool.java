package org.rastergrade.input.submission;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Gives random access to an archive. A large one inside another is copied to a temporary file, and not into memory. */
final class Spool {
    private static final int BLOCK_BYTES = 1 << 18;

    private Spool() {}

    /** A failure of the temporary file is unchecked, so that it is not taken for damage to the student's archive. */
    static SeekableByteChannel open(Entry entry, UnpackingBudget budget) throws IOException {
        if (entry.opener() instanceof Entry.OnDisk onDisk) {
            return Files.newByteChannel(onDisk.file());
        }
        try (InputStream in = budget.metered(entry.opener().open())) {
            byte[] block = in.readNBytes(BLOCK_BYTES);
            if (block.length < BLOCK_BYTES) {
                return new SeekableInMemoryByteChannel(block);
            }
            SeekableByteChannel file = temporaryFile();
            try {
                for (int length = block.length; length > 0; length = in.readNBytes(block, 0, block.length)) {
                    write(ByteBuffer.wrap(block, 0, length), file);
                }
                return file.position(0);
            } catch (IOException | RuntimeException e) {
                file.close();
                throw e;
            }
        }
    }

    private static SeekableByteChannel temporaryFile() {
        try {
            return Files.newByteChannel(Files.createTempFile("rastergrade-", ".archive"), READ, WRITE, DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw noRoom(e);
        }
    }

    private static void write(ByteBuffer block, SeekableByteChannel file) {
        try {
            while (block.hasRemaining()) {
                file.write(block);
            }
        } catch (IOException e) {
            throw noRoom(e);
        }
    }

    private static UncheckedIOException noRoom(IOException cause) {
        return new UncheckedIOException(new IOException(
                "a large archive needs room in the temporary folder " + System.getProperty("java.io.tmpdir") + " ("
                        + cause.getMessage() + ")",
                cause));
    }
}
