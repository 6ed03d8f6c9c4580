package org.rastergrade.spi;

/** Clips a polygon to a window. */
public interface PolygonClipper {
    /** Passes the vertices of the visible part to {@code out.vertex}, in their order around it. */
    void clipPolygon(int[] xs, int[] ys, int xmin, int ymin, int xmax, int ymax, Plotter out);
}
