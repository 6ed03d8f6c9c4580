package org.rastergrade.spi;

/** Draws a parabola that opens upward. */
public interface ParabolaRasterizer {
    /**
     * Draws both arms of (x - vx)² = 2p(y - vy), from the vertex (vx, vy) up to the row vy + height. The slope is 1 at p
     * columns from the vertex. p is at least 1, and the height is never negative.
     */
    void drawParabola(int vx, int vy, int p, int height, Plotter out);
}
