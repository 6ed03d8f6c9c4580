package org.rastergrade.spi;

/** Draws a straight line. */
public interface LineRasterizer {
    /** Draws from (x0, y0) to (x1, y1), both ends included. */
    void drawLine(int x0, int y0, int x1, int y1, Plotter out);
}
