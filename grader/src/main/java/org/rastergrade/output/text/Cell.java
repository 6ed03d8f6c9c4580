package org.rastergrade.output.text;

import org.rastergrade.algorithm.Observation;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/** What a pixel of a comparison shows. */
public enum Cell {
    EMPTY,
    MATCHED,
    MISSING,
    EXTRA,
    /** In the right place, with the wrong intensity or colour. */
    MISSHADED;

    public static Cell of(Observation observation, Pixel pixel) {
        Picture drawn = observation.drawn();
        Picture expected = observation.expected();
        boolean isDrawn = drawn.contains(pixel);
        boolean close = Math.abs(drawn.intensity(pixel) - expected.intensity(pixel)) <= observation.tolerance();
        if (isDrawn != expected.contains(pixel)) {
            return close ? (isDrawn ? MATCHED : EMPTY) : isDrawn ? EXTRA : MISSING;
        }
        return !isDrawn ? EMPTY : close && drawn.color(pixel) == expected.color(pixel) ? MATCHED : MISSHADED;
    }

    public boolean wrong() {
        return this != EMPTY && this != MATCHED;
    }
}
