package org.rastergrade.listing;

import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

/** The direct method: evaluate y = mx + b in each column. A steep line swaps the roles of x and y. */
public final class DirectLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int dx = x1 - x0;
        int dy = y1 - y0;
        if (dx == 0 && dy == 0) {
            out.plot(x0, y0);
        } else if (Math.abs(dx) >= Math.abs(dy)) {
            double m = (double) dy / dx;
            double b = y0 - m * x0;
            for (int k = 0; k <= Math.abs(dx); k++) {
                int x = x0 + k * Integer.signum(dx);
                out.plot(x, (int) Math.round(m * x + b));
            }
        } else {
            double m = (double) dx / dy;
            double b = x0 - m * y0;
            for (int k = 0; k <= Math.abs(dy); k++) {
                int y = y0 + k * Integer.signum(dy);
                out.plot((int) Math.round(m * y + b), y);
            }
        }
    }
}
