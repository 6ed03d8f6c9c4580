package org.rastergrade.listing;

import org.rastergrade.spi.CircleRasterizer;
import org.rastergrade.spi.Plotter;

/** The circle from its slope: y falls by x / y in each column of one octant, mirrored eight ways. */
public final class DdaCircle implements CircleRasterizer {
    @Override
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        int x = 0;
        double y = r;
        Symmetry.plotEight(cx, cy, x, r, out);
        while (x < y) {
            y -= x / y;
            x++;
            Symmetry.plotEight(cx, cy, x, (int) Math.round(y), out);
        }
    }
}
