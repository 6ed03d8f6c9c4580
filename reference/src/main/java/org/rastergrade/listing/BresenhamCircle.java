package org.rastergrade.listing;

import org.rastergrade.spi.CircleRasterizer;
import org.rastergrade.spi.Plotter;

/** Bresenham's circle: one octant from (0, r), mirrored eight ways. */
public final class BresenhamCircle implements CircleRasterizer {
    @Override
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        int x = 0;
        int y = r;
        int d = 3 - 2 * r;
        Symmetry.plotEight(cx, cy, x, y, out);
        while (x < y) {
            out.decision(d);
            if (d < 0) {
                d += 4 * x + 6;
            } else {
                d += 4 * (x - y) + 10;
                y--;
            }
            x++;
            Symmetry.plotEight(cx, cy, x, y, out);
        }
    }
}
