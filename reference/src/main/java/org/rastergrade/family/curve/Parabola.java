package org.rastergrade.family.curve;

import java.util.List;
import java.util.function.Predicate;
import org.rastergrade.algorithm.Input;
import org.rastergrade.family.conic.Conic;
import org.rastergrade.trace.Pixel;

/** The parabola x² = 2py around a vertex, whose arc is its right arm. */
record Parabola(int vx, int vy, int p, int height) implements Conic {

    static Parabola of(Input input) {
        Pixel vertex = input.point(ParabolaShape.VERTEX);
        return new Parabola(vertex.x(), vertex.y(), input.whole(ParabolaShape.P), input.whole(ParabolaShape.HEIGHT));
    }

    @Override
    public Pixel origin() {
        return new Pixel(vx, vy);
    }

    @Override
    public Parabola unmoved() {
        return new Parabola(0, 0, p, height);
    }

    @Override
    public Pixel start() {
        return new Pixel(0, 0);
    }

    @Override
    public int rise() {
        return 1;
    }

    @Override
    public int lastRow() {
        return height;
    }

    @Override
    public double f(double x, double y) {
        return x * x - 2 * y * p;
    }

    /** The slope at the pixel, with and without equality, or at the next midpoint. */
    @Override
    public List<Predicate<Pixel>> regionTests() {
        return List.of(at -> at.x() < p, at -> at.x() <= p, at -> at.x() + 1 < p);
    }

    @Override
    public List<Pixel> images(Pixel point) {
        return List.of(new Pixel(vx + point.x(), vy + point.y()), new Pixel(vx - point.x(), vy + point.y()));
    }

    @Override
    public Pixel fold(Pixel pixel) {
        return new Pixel(Math.abs(pixel.x() - vx), pixel.y() - vy);
    }

    @Override
    public boolean degenerate() {
        return height == 0;
    }

    @Override
    public String toString() {
        return "p = " + p + " and height " + height + " from " + origin();
    }
}
