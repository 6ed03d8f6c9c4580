package org.rastergrade.run.protocol;

import java.util.List;
import java.util.Optional;

/** A line of a source file. It travels as one positive int, and 0 stands for none. */
public record Site(String file, int line) {
    private static final int LINE_BITS = 16;

    /** Stands for a line that is not to be named: it is not 0, and decodes to nothing. */
    public static final int UNNAMED = 1 << LINE_BITS;

    public static int encode(int fileIndex, int line) {
        return fileIndex << LINE_BITS | line;
    }

    public static Optional<Site> decode(int site, List<String> files) {
        int line = site & ((1 << LINE_BITS) - 1);
        int index = site >>> LINE_BITS;
        return line == 0 || index >= files.size() ? Optional.empty() : Optional.of(new Site(files.get(index), line));
    }

    @Override
    public String toString() {
        return file.substring(file.lastIndexOf('/') + 1) + ":" + line;
    }
}
