package org.rastergrade.listing;

import org.rastergrade.spi.Plotter;

/** An ellipse with a radius of 0, which is a straight line or a point. */
public final class FlatEllipse {
    private FlatEllipse() {}

    public static void draw(int cx, int cy, int rx, int ry, Plotter out) {
        for (int x = -rx; x <= rx; x++) {
            for (int y = -ry; y <= ry; y++) {
                out.plot(cx + x, cy + y);
            }
        }
    }
}
