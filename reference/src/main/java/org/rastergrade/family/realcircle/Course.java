package org.rastergrade.family.realcircle;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.rastergrade.trace.Pixel;

/**
 * The points that a program computes before it rounds them, rightly or through a mistake.
 *
 * @param id the diagnosis that it deserves, or empty when it is right
 * @param description what it does wrong, as a clause
 * @param octant the points of one octant, for a radius
 * @param slack by how much a program on this course may miss its points
 */
record Course(
        String id,
        String description,
        String hint,
        IntFunction<List<Offset>> octant,
        Placement placement,
        double slack) {
    private static final double FLOAT_SLACK = 1e-3;

    /** Where one mirror image of a point of the octant goes. */
    @FunctionalInterface
    interface Placement {
        Offset place(Figure figure, Offset point, int image);
    }

    static Course right(IntFunction<List<Offset>> octant) {
        return wrong("", "", "", octant);
    }

    static Course wrong(String id, String description, String hint, IntFunction<List<Offset>> octant) {
        return new Course(id, description, hint, octant, (figure, point, image) -> point.image(image), FLOAT_SLACK);
    }

    Course placed(Placement other) {
        return new Course(id, description, hint, octant, other, slack);
    }

    Course within(double other) {
        return new Course(id, description, hint, octant, placement, other);
    }

    boolean isRight() {
        return id.isEmpty();
    }

    /** Every pixel that a program on this course could draw. */
    Set<Pixel> reach(Figure figure, Snap snap) {
        Set<Pixel> pixels = new HashSet<>();
        for (Offset point : octant.apply(figure.r())) {
            for (int image = 0; image < Offset.IMAGES; image++) {
                snap.forEachPixel(figure.circle(), placement.place(figure, point, image), slack, pixels::add);
            }
        }
        return pixels;
    }
}
