package org.rastergrade.spi;

/** Draws a circle that looks round on a screen whose pixels are not square. */
public interface AspectCircleRasterizer {
    /**
     * Draws around (cx, cy). Each pixel of the screen is {@code pixelWidth} units wide and {@code pixelHeight} units
     * high; both are at least 1. The radius is in pixels and is never negative.
     */
    void drawCircle(int cx, int cy, int r, int pixelWidth, int pixelHeight, Plotter out);
}
