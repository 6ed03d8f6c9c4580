package org.rastergrade.family.line;

import org.rastergrade.algorithm.Input;
import org.rastergrade.trace.Pixel;

/**
 * A line seen from its start, as if it lay in the first octant: "along" counts steps on the longer axis and "across"
 * on the shorter.
 */
public record Segment(int x0, int y0, int x1, int y1) {
    /** The line in an input's first four arguments. */
    public static Segment of(Input input) {
        Pixel from = input.point(LineShape.FROM);
        Pixel to = input.point(LineShape.TO);
        return new Segment(from.x(), from.y(), to.x(), to.y());
    }

    public Segment reversed() {
        return new Segment(x1, y1, x0, y0);
    }

    public boolean steep() {
        return Math.abs(y1 - y0) > Math.abs(x1 - x0);
    }

    public int major() {
        return Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
    }

    /** Without its sign. It decides how coarse a float is along the line. */
    public int largestCoordinate() {
        return Math.max(Math.max(Math.abs(x0), Math.abs(x1)), Math.max(Math.abs(y0), Math.abs(y1)));
    }

    public int minor() {
        return Math.min(Math.abs(x1 - x0), Math.abs(y1 - y0));
    }

    public int sx() {
        return x1 < x0 ? -1 : 1;
    }

    public int sy() {
        return y1 < y0 ? -1 : 1;
    }

    public int along(int x, int y) {
        return steep() ? (y - y0) * sy() : (x - x0) * sx();
    }

    public int across(int x, int y) {
        return steep() ? (x - x0) * sx() : (y - y0) * sy();
    }

    public Pixel pixel(int along, int across) {
        boolean steep = steep();
        return new Pixel(x0 + sx() * (steep ? across : along), y0 + sy() * (steep ? along : across));
    }

    /** How far a pixel is from the true line, measured across. */
    public double error(int along, int across) {
        return major() == 0
                ? Math.abs((double) across)
                : Math.abs((double) across * major() - (double) along * minor()) / major();
    }

    /** Whether it lies on an axis or a diagonal, and so between two octants. A single point does too. */
    public boolean onBoundary() {
        return minor() == 0 || minor() == major();
    }

    /** Counted anticlockwise from 0. A diagonal counts as shallow, and no movement as rising. */
    public int octant() {
        int quadrant = sy() > 0 ? (sx() > 0 ? 0 : 1) : (sx() > 0 ? 3 : 2);
        return 2 * quadrant + (steep() == (quadrant % 2 == 0) ? 1 : 0);
    }

    public static boolean steep(int octant) {
        return (octant + 1) % 4 >= 2;
    }

    /** The line that goes {@code major} along and {@code minor} across into an octant. */
    public static Segment into(int octant, int x0, int y0, int major, int minor) {
        int dx = steep(octant) ? minor : major;
        int dy = steep(octant) ? major : minor;
        return new Segment(x0, y0, x0 + (octant >= 2 && octant <= 5 ? -dx : dx), y0 + (octant >= 4 ? -dy : dy));
    }

    public Input input() {
        return Input.of(x0, y0, x1, y1);
    }

    /** The classic decision value after so many steps, of which so many were diagonal. */
    double at(double steps, double diagonals) {
        return 2.0 * minor() * (steps + 1.0) - major() * (2.0 * diagonals + 1);
    }

    @Override
    public String toString() {
        return new Pixel(x0, y0) + "→" + new Pixel(x1, y1);
    }
}
