package org.rastergrade.assess.judge;

import org.rastergrade.algorithm.Observation;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/** How nearly right a wrong picture is. */
final class Nearness {
    /** Up to this likeness a picture earns nothing, since a stub or a filled box can get so far. */
    private static final double BY_CHANCE = 0.75;

    private Nearness() {}

    /** From 0 to 1, which is for as many pixels as are expected, each at most one step from its place. */
    static double of(Observation observation) {
        Picture drawn = observation.drawn();
        Picture expected = observation.expected();
        if (!observation.returned() || drawn.isEmpty() || expected.isEmpty()) {
            return 0;
        }
        double likeness = (double) Math.min(drawn.size(), expected.size()) / Math.max(drawn.size(), expected.size());
        if (likeness > BY_CHANCE) {
            likeness = Math.min(likeness, Math.min(shareNear(drawn, expected), shareNear(expected, drawn)));
        }
        return Math.max(0, (likeness - BY_CHANCE) / (1 - BY_CHANCE));
    }

    private static double shareNear(Picture picture, Picture other) {
        int near = 0;
        for (Pixel pixel : picture.pixels()) {
            near += touches(pixel, other) ? 1 : 0;
        }
        return (double) near / picture.size();
    }

    private static boolean touches(Pixel pixel, Picture picture) {
        for (int dx = -1; dx <= 1; dx++) {
            for (int dy = -1; dy <= 1; dy++) {
                if (picture.contains(pixel.x() + dx, pixel.y() + dy)) {
                    return true;
                }
            }
        }
        return false;
    }
}
