package org.rastergrade.input.submission;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.input.ProxyInputStream;

/** Bounds the time that one submission's archives can take. What a zip lets one skip costs nothing. */
final class UnpackingBudget {
    static final int MAX_MEGABYTES = 1024;
    static final int MAX_ENTRIES = 200_000;

    private long bytes;
    private int entries;

    /** The message is the limit. */
    static final class SpentException extends IOException {
        private static final long serialVersionUID = 1;

        SpentException(String message) {
            super(message);
        }
    }

    void countEntry() throws SpentException {
        if (++entries > MAX_ENTRIES) {
            throw new SpentException(MAX_ENTRIES + " entries in archives");
        }
    }

    void charge(long more) throws SpentException {
        requireRoom(more);
        bytes += more;
    }

    void requireRoom(long more) throws SpentException {
        if (more < 0 || more > ((long) MAX_MEGABYTES << 20) - bytes) {
            throw new SpentException(MAX_MEGABYTES + " MB of unpacked archives");
        }
    }

    /** Charges for whatever is read from the stream, or skipped in it. */
    InputStream metered(InputStream stream) {
        return new ProxyInputStream(stream) {
            @Override
            protected void afterRead(int count) throws IOException {
                charge(Math.max(count, 0));
            }

            @Override
            public long skip(long count) throws IOException {
                long skipped = super.skip(Math.min(count, 1 << 20));
                charge(skipped);
                return skipped;
            }
        };
    }
}
