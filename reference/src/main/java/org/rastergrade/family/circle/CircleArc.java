package org.rastergrade.family.circle;

import java.util.List;
import org.rastergrade.table.MidpointStepping;
import org.rastergrade.trace.Pixel;

/** An octant as it is walked by hand: from the top of the circle, or else from its right. Its value is 1 - r at first. */
record CircleArc(Circle circle, boolean fromTop) implements MidpointStepping.Arc {
    private int leading(Pixel pixel) {
        return fromTop ? pixel.x() - circle.cx() : pixel.y() - circle.cy();
    }

    private int falling(Pixel pixel) {
        return fromTop ? pixel.y() - circle.cy() : pixel.x() - circle.cx();
    }

    private Pixel pixel(int leading, int falling) {
        return fromTop ? circle.pixel(leading, falling) : circle.pixel(falling, leading);
    }

    @Override
    public Pixel start() {
        return pixel(0, circle.r());
    }

    @Override
    public Pixel next(Pixel from, int region, boolean diagonal) {
        return pixel(leading(from) + 1, falling(from) - (diagonal ? 1 : 0));
    }

    @Override
    public double value(Pixel from, int region) {
        double x = leading(from) + 1.0;
        double y = falling(from);
        return x * x + y * (y - 1) - (double) circle.r() * circle.r();
    }

    /** Only a slip gives a value between these, and there the forms disagree. */
    @Override
    public List<Boolean> diagonal(double value, int region) {
        return value > -1 && value < 0 ? List.of(true, false) : List.of(value >= 0);
    }

    @Override
    public boolean isOver(Pixel at) {
        return leading(at) >= falling(at);
    }
}
