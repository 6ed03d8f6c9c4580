package org.rastergrade.family.line;

import java.util.HashSet;
import java.util.Set;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.trace.Pixel;

/** Wrong ways to turn a real coordinate into a pixel. */
enum Rounding {
    CAST("A cast to int drops the fraction. Round to the nearest pixel instead."),
    FLOOR("You always round down. Round to the nearest pixel instead."),
    CEILING("You always round up. Round to the nearest pixel instead."),
    CAST_AFTER_HALF("Adding 0.5 and casting rounds positive numbers only, because a cast moves toward zero."),
    CAST_OF_OFFSET("You drop the fraction of the distance from the start. Round to the nearest pixel instead."),
    STEP_AHEAD("One coordinate is a step ahead of the other all along the line. Plot each pixel before you move on.");

    /** A sum that should be whole may fall just short of it. */
    private static final double DRIFT = 1e-3;

    final String hint;

    Rounding(String hint) {
        this.hint = hint;
    }

    String id() {
        return this == STEP_AHEAD ? "update-order" : "truncation";
    }

    /** Whether this rounding of the true line yields every drawn pixel, and few are missing. */
    boolean explains(Sighting sighting) {
        Segment line = sighting.line();
        Observation observation = sighting.observation();
        if (!observation.returned() || observation.drawn().size() < Math.max(1, line.major() - 1)) {
            return false;
        }
        // A program that sorts the ends is ahead in its own direction.
        return possible(line).containsAll(observation.drawn().pixels())
                || (this == STEP_AHEAD
                        && possible(line.reversed())
                                .containsAll(observation.drawn().pixels()));
    }

    private Set<Pixel> possible(Segment line) {
        int lead = this == STEP_AHEAD ? 1 : 0;
        Set<Pixel> possible = new HashSet<>();
        for (int step = 0; step <= line.major() + 1; step++) {
            double shareX = (step + (line.steep() ? lead : 0)) / (double) Math.max(1, line.major());
            double shareY = (step + (line.steep() ? 0 : lead)) / (double) Math.max(1, line.major());
            for (int x : candidates(line.x0(), shareX * (line.x1() - line.x0()), !line.steep())) {
                for (int y : candidates(line.y0(), shareY * (line.y1() - line.y0()), line.steep())) {
                    possible.add(new Pixel(x, y));
                }
            }
        }
        return possible;
    }

    private int[] candidates(int start, double offset, boolean driving) {
        // Steps of 1 add up exactly, and a whole coordinate is often an int that is not rounded at all.
        double drift = driving ? 0 : DRIFT;
        boolean whole = Math.abs(offset - Math.rint(offset)) < DRIFT;
        double exact = whole ? Math.rint(offset) : offset;
        return new int[] {
            apply(start, exact - drift), apply(start, exact + drift), whole ? start + (int) exact : apply(start, exact)
        };
    }

    private int apply(int start, double offset) {
        return switch (this) {
            case CAST -> (int) (start + offset);
            case FLOOR -> (int) Math.floor(start + offset);
            case CEILING -> (int) Math.ceil(start + offset);
            case CAST_AFTER_HALF -> (int) (start + offset + 0.5);
            case CAST_OF_OFFSET -> start + (int) offset;
            case STEP_AHEAD -> (int) Math.round(start + offset);
        };
    }
}
