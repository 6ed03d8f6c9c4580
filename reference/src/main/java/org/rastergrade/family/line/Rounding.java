package org.rastergrade.family.line;

import java.util.List;
import org.rastergrade.algorithm.Mistake;

/** Ways to turn a real coordinate into a pixel. */
enum Rounding {
    NEAREST,
    CAST,
    FLOOR,
    CEILING,
    CAST_OF_OFFSET,
    CAST_AFTER_HALF;

    private static final Mistake TRUNCATION = Mistake.slip(
            "truncation",
            "the fraction of a coordinate is dropped, as by a cast to int",
            "Round to the nearest pixel instead.");

    /** None for the right way. */
    List<Mistake> mistakes() {
        return switch (this) {
            case NEAREST -> List.of();
            case CAST -> List.of(TRUNCATION);
            case FLOOR -> List.of(TRUNCATION.or("coordinates are always rounded down"));
            case CEILING -> List.of(TRUNCATION.or("coordinates are always rounded up"));
            case CAST_OF_OFFSET -> List.of(TRUNCATION.or("the fraction of the distance from the start is dropped"));
            case CAST_AFTER_HALF ->
                List.of(TRUNCATION.or("negative coordinates are rounded wrongly, as by a cast after adding 0.5"));
        };
    }

    int apply(double start, double offset) {
        return switch (this) {
            case NEAREST -> (int) Math.round(start + offset);
            case CAST -> (int) (start + offset);
            case FLOOR -> (int) Math.floor(start + offset);
            case CEILING -> (int) Math.ceil(start + offset);
            case CAST_OF_OFFSET -> (int) start + (int) offset;
            case CAST_AFTER_HALF -> (int) (start + offset + 0.5);
        };
    }
}
