package org.rastergrade.listing;

import org.rastergrade.spi.CircleRasterizer;
import org.rastergrade.spi.Plotter;

/** The circle from its angle: (r cos θ, r sin θ) for each degree from 90 to 45, mirrored eight ways. */
public final class ParametricCircle implements CircleRasterizer {
    @Override
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        for (int degrees = 90; degrees >= 45; degrees--) {
            double theta = Math.toRadians(degrees);
            // StrictMath gives the same pixels on every machine, also where r cos θ is a half.
            int x = (int) Math.round(r * StrictMath.cos(theta));
            int y = (int) Math.round(r * StrictMath.sin(theta));
            Symmetry.plotEight(cx, cy, x, y, out);
        }
    }
}
