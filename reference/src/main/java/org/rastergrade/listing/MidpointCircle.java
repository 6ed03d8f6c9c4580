package org.rastergrade.listing;

import org.rastergrade.spi.CircleRasterizer;
import org.rastergrade.spi.Plotter;

/** The midpoint circle: one octant from (0, r), mirrored eight ways. */
public final class MidpointCircle implements CircleRasterizer {
    @Override
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        int x = 0;
        int y = r;
        int p = 1 - r;
        Symmetry.plotEight(cx, cy, x, y, out);
        while (x < y) {
            out.decision(p);
            if (p < 0) {
                p += 2 * x + 3;
            } else {
                p += 2 * (x - y) + 5;
                y--;
            }
            x++;
            Symmetry.plotEight(cx, cy, x, y, out);
        }
    }
}
