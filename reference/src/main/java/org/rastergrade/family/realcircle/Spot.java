package org.rastergrade.family.realcircle;

import java.util.ArrayList;
import java.util.List;
import org.rastergrade.family.circle.Circle;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/**
 * A point that a method computes.
 *
 * @param readings where correct programs put it, the reference's place first
 * @param required false near the diagonal, where correct loops end in different ways
 */
record Spot(List<Offset> readings, boolean required) {
    /** Lecture notes end the octant at this share of the radius, which is just short of the diagonal. */
    private static final double OCTANT_END = 0.707;

    /** The last column of the octant that every correct loop reaches. */
    static int lastColumn(int r) {
        return Math.max(0, (int) Math.ceil(OCTANT_END * r) - 1);
    }

    /** The mirror images of an octant that has one point in each column. */
    static List<Spot> mirrored(List<Offset> octant, int r) {
        List<Spot> spots = new ArrayList<>();
        for (Offset point : octant) {
            for (int image = 0; image < Offset.IMAGES; image++) {
                spots.add(new Spot(List.of(point.image(image)), point.x() <= lastColumn(r)));
            }
        }
        return spots;
    }

    /** The drawn pixels that some spot rounds to, and a pixel for each required spot that has none. */
    static Picture nearestCorrect(Circle circle, List<Spot> spots, double slack, Picture drawn) {
        List<Pixel> right = new ArrayList<>();
        for (Spot spot : spots) {
            int before = right.size();
            for (Offset reading : spot.readings) {
                Snap.NEAREST.forEachPixel(circle, reading, slack, pixel -> {
                    if (drawn.contains(pixel)) {
                        right.add(pixel);
                    }
                });
            }
            if (spot.required && right.size() == before) {
                right.add(spot.readings.get(0).pixel(circle));
            }
        }
        return Picture.of(right);
    }
}
