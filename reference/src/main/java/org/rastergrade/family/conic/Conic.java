package org.rastergrade.family.conic;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/**
 * A curve F(x, y) = 0 of which one arc is computed and mirrored. The arc starts level, on the y axis, and grows steeper
 * as it runs to the right. Its points are relative to the origin.
 */
public interface Conic {
    /** The centre or the vertex. */
    Pixel origin();

    /** The same curve around (0,0). */
    Conic unmoved();

    Pixel start();

    /** 1 where the arc climbs and -1 where it falls. */
    int rise();

    int lastRow();

    /** Negative inside the curve. It is exact at multiples of a half. */
    double f(double x, double y);

    /** The accepted tests for being in region 1: by the slope at the pixel, the same with equality, then at the midpoint. */
    List<Predicate<Pixel>> regionTests();

    /** The pixels that an arc which ends at this point may go on to draw, all or none. */
    List<Pixel> tip(Pixel end);

    /** The mirror images of a point of the arc, on the screen. */
    List<Pixel> images(Pixel point);

    /** The point of the arc that a pixel on the screen is an image of. */
    Pixel fold(Pixel pixel);

    /** Whether a size of 0 leaves nothing to decide. */
    boolean degenerate();

    /** Whether it is small enough to study, and has several steps in each region. */
    boolean ordinary();

    default void plot(Pixel point, Plotter out) {
        images(point).forEach(image -> out.plot(image.x(), image.y()));
    }

    default Set<Pixel> fold(Picture picture) {
        return picture.pixels().stream().map(this::fold).collect(toSet());
    }

    default boolean shows(Picture picture, Pixel point) {
        for (Pixel image : images(point)) {
            if (picture.contains(image)) {
                return true;
            }
        }
        return false;
    }
}
