package org.rastergrade.flaw;

import java.util.stream.Stream;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

/** Compares a drawing with another picture. */
public final class Likeness {
    private Likeness() {}

    /** The pixels that are shown differently in the two, whichever of them has the pixel. */
    public static Stream<Pixel> differences(Observation observation, Picture other) {
        Picture drawn = observation.drawn();
        return Stream.concat(
                drawn.differences(other, observation.tolerance()).stream(),
                other.differences(drawn, observation.tolerance()).stream());
    }

    public static boolean same(Observation observation, Trace other) {
        return observation.drawn().matches(other.picture(), observation.tolerance());
    }
}
