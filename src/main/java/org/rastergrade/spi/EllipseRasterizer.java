package org.rastergrade.spi;

/** Draws the outline of an ellipse whose axes are parallel to x and y. */
public interface EllipseRasterizer {
    /** Draws around (cx, cy), reaching rx to either side and ry up and down. */
    void drawEllipse(int cx, int cy, int rx, int ry, Plotter out);
}
