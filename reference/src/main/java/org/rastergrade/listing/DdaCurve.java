package org.rastergrade.listing;

import org.rastergrade.spi.CubicRasterizer;
import org.rastergrade.spi.Plotter;

/** The DDA for y = f(x): follows the derivative, with unit steps in x where it is shallow and in y where it is steep. */
public final class DdaCurve implements CubicRasterizer {
    @Override
    public void drawCubic(double a, double b, double c, double d, int x0, int x1, Plotter out) {
        double x = x0;
        double y = ((a * x + b) * x + c) * x + d;
        while (x <= x1) {
            out.plot((int) Math.round(x), (int) Math.round(y));
            double slope = (3 * a * x + 2 * b) * x + c;
            if (Math.abs(slope) <= 1) {
                x += 1;
                y += slope;
            } else {
                x += 1 / Math.abs(slope);
                y += Math.signum(slope);
            }
        }
    }
}
