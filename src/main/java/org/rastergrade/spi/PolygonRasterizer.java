package org.rastergrade.spi;

/** Fills the inside of a polygon. */
public interface PolygonRasterizer {
    /**
     * Fills the outline through (xs[0], ys[0]), (xs[1], ys[1]) and so on, and back to the first. There are at least
     * three vertices. The outline may run either way round, be concave, and touch or cross itself.
     */
    void fillPolygon(int[] xs, int[] ys, Plotter out);
}
