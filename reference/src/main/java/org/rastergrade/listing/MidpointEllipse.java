package org.rastergrade.listing;

import org.rastergrade.spi.EllipseRasterizer;
import org.rastergrade.spi.Plotter;

/** The midpoint ellipse: one quadrant from (0, ry) in two regions, mirrored four ways. */
public final class MidpointEllipse implements EllipseRasterizer {
    @Override
    public void drawEllipse(int cx, int cy, int rx, int ry, Plotter out) {
        if (rx == 0 || ry == 0) {
            FlatEllipse.draw(cx, cy, rx, ry, out);
            return;
        }
        double rx2 = (double) rx * rx;
        double ry2 = (double) ry * ry;
        int x = 0;
        int y = ry;
        Symmetry.plotFour(cx, cy, x, y, out);

        // Region 1: x leads while the slope is above -1.
        double p = ry2 - rx2 * ry + rx2 / 4;
        while (ry2 * x < rx2 * y) {
            out.decision(p);
            if (p < 0) {
                p += ry2 * (2 * x + 3);
            } else {
                p += ry2 * (2 * x + 3) + rx2 * (2 - 2 * y);
                y--;
            }
            x++;
            Symmetry.plotFour(cx, cy, x, y, out);
        }

        // Region 2: y leads.
        p = ry2 * (x + 0.5) * (x + 0.5) + rx2 * (y - 1) * (y - 1) - rx2 * ry2;
        while (y > 0) {
            out.decision(p);
            if (p > 0) {
                p += rx2 * (3 - 2 * y);
            } else {
                p += rx2 * (3 - 2 * y) + ry2 * (2 * x + 2);
                x++;
            }
            y--;
            Symmetry.plotFour(cx, cy, x, y, out);
        }

        // A very flat ellipse reaches the axis before its tip.
        while (x < rx) {
            x++;
            Symmetry.plotFour(cx, cy, x, 0, out);
        }
    }
}
