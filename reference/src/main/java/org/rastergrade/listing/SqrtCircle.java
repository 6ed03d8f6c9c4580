package org.rastergrade.listing;

import org.rastergrade.spi.CircleRasterizer;
import org.rastergrade.spi.Plotter;

/** The circle from its equation: y = √(r² − x²) in each column of one octant, mirrored eight ways. */
public final class SqrtCircle implements CircleRasterizer {
    @Override
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        int x = 0;
        int y = r;
        Symmetry.plotEight(cx, cy, x, y, out);
        while (x < y) {
            x++;
            y = (int) Math.round(Math.sqrt(r * r - x * x));
            Symmetry.plotEight(cx, cy, x, y, out);
        }
    }
}
