package org.rastergrade.listing;

import org.rastergrade.spi.EllipseRasterizer;
import org.rastergrade.spi.Plotter;

/** The DDA ellipse: follows the slope of one quadrant from (0, ry), and mirrors it four ways. */
public final class DdaEllipse implements EllipseRasterizer {
    @Override
    public void drawEllipse(int cx, int cy, int rx, int ry, Plotter out) {
        if (rx == 0 || ry == 0) {
            FlatEllipse.draw(cx, cy, rx, ry, out);
            return;
        }
        double rx2 = (double) rx * rx;
        double ry2 = (double) ry * ry;
        double x = 0;
        double y = ry;
        Symmetry.plotFour(cx, cy, 0, ry, out);

        // Region 1: x leads while the slope is above -1.
        while (ry2 * x < rx2 * y) {
            y -= ry2 * x / (rx2 * y);
            x++;
            Symmetry.plotFour(cx, cy, (int) x, (int) Math.round(y), out);
        }

        // Region 2: y leads, on whole rows.
        for (int row = (int) Math.round(y); row > 0; row--) {
            x += rx2 * row / (ry2 * x);
            Symmetry.plotFour(cx, cy, (int) Math.round(x), row - 1, out);
        }
    }
}
