package org.rastergrade.family.antialias;

import java.util.stream.IntStream;
import org.rastergrade.family.line.Segment;

/** Facts about a line that the antialiased ones need. */
final class Lines {
    /** Beyond this, float is simply the wrong type for the job. */
    private static final double MAX_DRIFT = 0.1;

    private Lines() {}

    /** From 0 to 1: the change on the shorter axis per step on the longer. */
    static double slope(Segment line) {
        return line.major() == 0 ? 0 : (double) line.minor() / line.major();
    }

    /** Whether it passes exactly between two pixels somewhere, which it then does on a grid three times as fine too. */
    static boolean hasTies(Segment line) {
        return Integer.numberOfTrailingZeros(line.major()) > Integer.numberOfTrailingZeros(line.minor());
    }

    static boolean negative(Segment line) {
        return IntStream.of(line.x0(), line.y0(), line.x1(), line.y1()).anyMatch(each -> each < 0);
    }

    /** How far a float may stray when the slope is added to it at every step. */
    static double floatDrift(Segment line) {
        int largest = IntStream.of(line.x0(), line.y0(), line.x1(), line.y1())
                .map(Math::abs)
                .max()
                .orElseThrow();
        return Math.min(MAX_DRIFT, line.major() * (double) Math.ulp((float) largest) / 2);
    }
}
