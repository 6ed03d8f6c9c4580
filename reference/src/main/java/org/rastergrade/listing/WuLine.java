package org.rastergrade.listing;

import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

/** Wu's line: in each column, the two pixels on either side of the true line share an intensity of 1. */
public final class WuLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        if (Math.abs(y1 - y0) > Math.abs(x1 - x0)) {
            for (int y = Math.min(y0, y1); y <= Math.max(y0, y1); y++) {
                double x = x0 + (double) (x1 - x0) * (y - y0) / (y1 - y0);
                int left = (int) Math.floor(x);
                out.plot(left, y, 1 - (x - left));
                out.plot(left + 1, y, x - left);
            }
        } else {
            for (int x = Math.min(x0, x1); x <= Math.max(x0, x1); x++) {
                double y = x0 == x1 ? y0 : y0 + (double) (y1 - y0) * (x - x0) / (x1 - x0);
                int below = (int) Math.floor(y);
                out.plot(x, below, 1 - (y - below));
                out.plot(x, below + 1, y - below);
            }
        }
    }
}
