package org.rastergrade.family.circle;

import java.util.List;
import org.rastergrade.algorithm.Input;
import org.rastergrade.trace.Pixel;

/** A circle and its eight mirror images. */
public record Circle(int cx, int cy, int r) {
    /** The circle in an input's first three arguments. */
    public static Circle of(Input input) {
        Pixel centre = input.point(CircleShape.CENTER);
        return new Circle(centre.x(), centre.y(), input.whole(CircleShape.RADIUS));
    }

    public boolean atOrigin() {
        return cx == 0 && cy == 0;
    }

    public Pixel pixel(int x, int y) {
        return new Pixel(cx + x, cy + y);
    }

    /** A pixel's mirror image in the octant where 0 <= x <= y, relative to the centre. */
    public Pixel fold(int x, int y) {
        int dx = Math.abs(x - cx);
        int dy = Math.abs(y - cy);
        return new Pixel(Math.min(dx, dy), Math.max(dx, dy));
    }

    public Pixel fold(Pixel pixel) {
        return fold(pixel.x(), pixel.y());
    }

    /** The eight mirror images of a pixel on the screen. Some coincide on an axis or a diagonal. */
    public List<Pixel> images(Pixel pixel) {
        int x = pixel.x() - cx;
        int y = pixel.y() - cy;
        return List.of(
                pixel(x, y),
                pixel(-x, y),
                pixel(x, -y),
                pixel(-x, -y),
                pixel(y, x),
                pixel(-y, x),
                pixel(y, -x),
                pixel(-y, -x));
    }

    @Override
    public String toString() {
        return "radius " + r + " around " + new Pixel(cx, cy);
    }
}
