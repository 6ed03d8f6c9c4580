package org.rastergrade.algorithm;

import java.util.List;
import java.util.function.Supplier;
import org.rastergrade.trace.Picture;

/** Chooses among several correct pictures. */
public final class Nearest {
    private Nearest() {}

    /** The first candidate that differs least from the drawing. None is computed after one that matches. */
    public static Picture picture(Picture drawn, List<Supplier<Picture>> candidates) {
        Picture nearest = drawn;
        int fewest = Integer.MAX_VALUE;
        for (Supplier<Picture> candidate : candidates) {
            Picture picture = candidate.get();
            if (picture.matches(drawn, 0)) {
                return picture;
            }
            int missing = picture.differences(drawn, 0).size();
            int extra = drawn.size() - (picture.size() - missing);
            if (missing + extra < fewest) {
                nearest = picture;
                fewest = missing + extra;
            }
        }
        return nearest;
    }
}
