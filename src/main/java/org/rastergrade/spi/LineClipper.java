package org.rastergrade.spi;

/** Clips a line to a window. */
public interface LineClipper {
    /** Passes the two ends of the visible part to {@code out.vertex}, or nothing. The window's border is inside. */
    void clipLine(int x0, int y0, int x1, int y1, int xmin, int ymin, int xmax, int ymax, Plotter out);
}
