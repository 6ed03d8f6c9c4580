package org.rastergrade.spi;

/** Draws the graph of a polynomial of degree three or less. */
public interface CubicRasterizer {
    /** Draws y = ax³ + bx² + cx + d from x0 to x1. Any coefficient may be 0, and x1 is never less than x0. */
    void drawCubic(double a, double b, double c, double d, int x0, int x1, Plotter out);
}
