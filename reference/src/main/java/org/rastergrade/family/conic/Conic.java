package org.rastergrade.family.conic;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.rastergrade.family.recurrence.Recurrence;
import org.rastergrade.family.recurrence.SteppedFigure;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/**
 * A curve F(x, y) = 0 of which one arc is computed and mirrored. The arc starts level, on the y axis, and grows steeper
 * as it runs to the right. Its points are relative to the origin.
 */
public interface Conic extends SteppedFigure {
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

    /** Whether a size of 0 leaves nothing to decide. */
    boolean degenerate();

    @Override
    default List<Recurrence> firstLoops() {
        return degenerate() ? List.of() : List.of(new RegionLoop(this, Region.FIRST, start()));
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
