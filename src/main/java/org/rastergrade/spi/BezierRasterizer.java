package org.rastergrade.spi;

/** Draws a Bezier curve. */
public interface BezierRasterizer {
    /** The control points are (xs[0], ys[0]), (xs[1], ys[1]) and so on. There is at least one. */
    void drawBezier(int[] xs, int[] ys, Plotter out);
}
