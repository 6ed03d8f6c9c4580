package org.rastergrade.algorithm;

import java.util.List;
import java.util.function.Supplier;
import org.rastergrade.trace.Picture;

/** Chooses among several correct pictures. */
public final class Nearest {
    private Nearest() {}

    /** The first candidate that holds most of the drawing, and adds least to it. None is computed after one that matches. */
    public static Picture picture(Picture drawn, List<Supplier<Picture>> candidates) {
        Picture nearest = drawn;
        long fewest = Long.MAX_VALUE;
        for (Supplier<Picture> candidate : candidates) {
            Picture picture = candidate.get();
            if (picture.matches(drawn, 0)) {
                return picture;
            }
            int missing = picture.differences(drawn, 0).size();
            int extra = drawn.size() - (picture.size() - missing);
            long distance = (long) extra * Integer.MAX_VALUE + missing;
            if (distance < fewest) {
                nearest = picture;
                fewest = distance;
            }
        }
        return nearest;
    }
}
