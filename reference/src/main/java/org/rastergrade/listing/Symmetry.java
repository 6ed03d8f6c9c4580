package org.rastergrade.listing;

import org.rastergrade.spi.Plotter;

/** The mirror images of a point on a circle. */
public final class Symmetry {
    private Symmetry() {}

    public static void plotEight(int cx, int cy, int x, int y, Plotter out) {
        plotFour(cx, cy, x, y, out);
        plotFour(cx, cy, y, x, out);
    }

    public static void plotFour(int cx, int cy, int dx, int dy, Plotter out) {
        out.plot(cx + dx, cy + dy);
        out.plot(cx - dx, cy + dy);
        out.plot(cx + dx, cy - dy);
        out.plot(cx - dx, cy - dy);
    }
}
