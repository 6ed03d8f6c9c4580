package org.rastergrade.family.recurrence;

import java.util.List;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Pixel;

/** The figure of one input, as a path that is computed step by step and perhaps mirrored. */
public interface SteppedFigure {
    /** The loops with which a correct program may begin, the usual one first. None if there is nothing to decide. */
    List<Recurrence> firstLoops();

    /** The point of the path that a pixel on the screen is an image of. */
    Pixel fold(Pixel pixel);

    /** The mirror images of a point of the path, on the screen. */
    List<Pixel> images(Pixel point);

    /** The points that a path which ends at this one may go on to draw, all or none. */
    default List<Pixel> tip(Pixel end) {
        return List.of();
    }

    default void plot(Pixel point, Plotter out) {
        for (Pixel image : images(point)) {
            out.plot(image.x(), image.y());
        }
    }
}
