package org.rastergrade.listing;

import org.rastergrade.spi.ParabolaRasterizer;
import org.rastergrade.spi.Plotter;

/** The midpoint parabola x² = 2py: the right arm from the vertex in two regions, mirrored to the left. */
public final class MidpointCurve implements ParabolaRasterizer {
    @Override
    public void drawParabola(int vx, int vy, int p, int height, Plotter out) {
        int x = 0;
        int y = 0;
        out.plot(vx, vy);

        // Region 1: x leads while the slope is below 1.
        double d = 1 - p;
        while (x < p && y < height) {
            out.decision(d);
            if (d < 0) {
                d += 2 * x + 3;
            } else {
                d += 2 * x + 3 - 2 * p;
                y++;
            }
            x++;
            out.plot(vx + x, vy + y);
            out.plot(vx - x, vy + y);
        }

        // Region 2: y leads.
        d = (x + 0.5) * (x + 0.5) - 2.0 * p * (y + 1);
        while (y < height) {
            out.decision(d);
            if (d > 0) {
                d -= 2 * p;
            } else {
                d += 2 * x + 2 - 2 * p;
                x++;
            }
            y++;
            out.plot(vx + x, vy + y);
            out.plot(vx - x, vy + y);
        }
    }
}
