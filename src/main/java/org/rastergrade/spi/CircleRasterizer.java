package org.rastergrade.spi;

/** Draws the outline of a circle. */
public interface CircleRasterizer {
    /** Draws around (cx, cy). The radius is never negative. */
    void drawCircle(int cx, int cy, int r, Plotter out);
}
