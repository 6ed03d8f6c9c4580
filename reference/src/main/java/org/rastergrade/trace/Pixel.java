package org.rastergrade.trace;

import java.util.List;
import java.util.stream.IntStream;

/** A position on the grid. */
public record Pixel(int x, int y) {
    /** Pairs the arrays in which the interfaces pass a list of points. */
    public static List<Pixel> zip(int[] xs, int[] ys) {
        return IntStream.range(0, xs.length)
                .mapToObj(i -> new Pixel(xs[i], ys[i]))
                .toList();
    }

    public static int[] xs(List<Pixel> pixels) {
        return pixels.stream().mapToInt(Pixel::x).toArray();
    }

    public static int[] ys(List<Pixel> pixels) {
        return pixels.stream().mapToInt(Pixel::y).toArray();
    }

    /** The number of steps, straight or diagonal, to the other. */
    public long distance(Pixel other) {
        return Math.max(Math.abs((long) x - other.x), Math.abs((long) y - other.y));
    }

    @Override
    public String toString() {
        return "(" + x + "," + y + ")";
    }
}
