package org.rastergrade.spi;

/** Fills a triangle. */
public interface TriangleRasterizer {
    /** The vertices may run either way round. */
    void fillTriangle(int x0, int y0, int x1, int y1, int x2, int y2, Plotter out);
}
