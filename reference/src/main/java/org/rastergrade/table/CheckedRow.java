package org.rastergrade.table;

import java.util.Optional;
import org.rastergrade.algorithm.Stepping;
import org.rastergrade.trace.Pixel;

/**
 * A row, beside what follows from the rows above it.
 *
 * @param due the state that it should have begun in
 * @param duePixel the pixel that its own value calls for, or without a value the right one
 * @param before the row above as it was continued from, unless this one starts afresh or that one is blank
 */
public record CheckedRow(
        HandRow written, Stepping.State due, Pixel duePixel, boolean valueRight, Optional<Stepping.State> before) {
    public boolean isFilled() {
        return written.hasValue() && !Double.isNaN(written.x()) && !Double.isNaN(written.y());
    }

    public boolean pixelRight() {
        return written.pixel().equals(Optional.of(duePixel));
    }

    public boolean isRight() {
        return valueRight && pixelRight();
    }

    /** With the student's own value, where there is one. */
    Stepping.State own() {
        return written.hasValue() ? due.holding(written.value()) : due;
    }
}
