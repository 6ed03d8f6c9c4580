package org.rastergrade.family.ellipse;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Input;
import org.rastergrade.family.conic.Conic;
import org.rastergrade.trace.Pixel;

/** An ellipse, whose arc is the quadrant from (0, ry) to (rx, 0). */
record Ellipse(int cx, int cy, int rx, int ry) implements Conic {

    static Ellipse of(Input input) {
        Pixel centre = input.point(EllipseShape.CENTER);
        return new Ellipse(centre.x(), centre.y(), input.whole(EllipseShape.RX), input.whole(EllipseShape.RY));
    }

    double rx2() {
        return (double) rx * rx;
    }

    double ry2() {
        return (double) ry * ry;
    }

    @Override
    public Pixel origin() {
        return new Pixel(cx, cy);
    }

    @Override
    public Ellipse unmoved() {
        return new Ellipse(0, 0, rx, ry);
    }

    @Override
    public Pixel start() {
        return new Pixel(0, ry);
    }

    @Override
    public int rise() {
        return -1;
    }

    @Override
    public int lastRow() {
        return 0;
    }

    @Override
    public double f(double x, double y) {
        return ry2() * x * x + rx2() * (y * y - ry2());
    }

    /** The slope at the pixel, or at the next midpoint as Foley has it; each with and without equality. */
    @Override
    public List<Predicate<Pixel>> regionTests() {
        return List.of(
                at -> ry2() * at.x() < rx2() * at.y(),
                at -> ry2() * at.x() <= rx2() * at.y(),
                at -> ry2() * (at.x() + 1) < rx2() * (at.y() - 0.5),
                at -> ry2() * (at.x() + 1) <= rx2() * (at.y() - 0.5));
    }

    @Override
    public List<Pixel> tip(Pixel end) {
        return IntStream.rangeClosed(end.x() + 1, rx)
                .mapToObj(x -> new Pixel(x, 0))
                .toList();
    }

    @Override
    public List<Pixel> images(Pixel point) {
        return List.of(
                new Pixel(cx + point.x(), cy + point.y()),
                new Pixel(cx - point.x(), cy + point.y()),
                new Pixel(cx + point.x(), cy - point.y()),
                new Pixel(cx - point.x(), cy - point.y()));
    }

    @Override
    public Pixel fold(Pixel pixel) {
        return new Pixel(Math.abs(pixel.x() - cx), Math.abs(pixel.y() - cy));
    }

    @Override
    public boolean degenerate() {
        return rx == 0 || ry == 0;
    }

    @Override
    public String toString() {
        return "radii " + rx + " and " + ry + " around " + origin();
    }
}
