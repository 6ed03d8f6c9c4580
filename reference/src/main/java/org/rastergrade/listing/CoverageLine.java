package org.rastergrade.listing;

import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

/** A line as a rectangle one pixel wide. Each pixel is as bright as the share of its square that is covered. */
public final class CoverageLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        LineRectangle rectangle = LineRectangle.around(x0, y0, x1, y1, 1);
        int dx = x1 - x0;
        int dy = y1 - y0;
        // The rectangle reaches at most one pixel beyond each end, and two to either side of the nearest pixel.
        if (Math.abs(dy) > Math.abs(dx)) {
            for (int y = Math.min(y0, y1) - 1; y <= Math.max(y0, y1) + 1; y++) {
                int nearest = x0 + (int) Math.round((double) dx * (y - y0) / dy);
                for (int x = nearest - 2; x <= nearest + 2; x++) {
                    out.plot(x, y, rectangle.areaInSquare(x, y));
                }
            }
        } else {
            for (int x = Math.min(x0, x1) - 1; x <= Math.max(x0, x1) + 1; x++) {
                int nearest = dx == 0 ? y0 : y0 + (int) Math.round((double) dy * (x - x0) / dx);
                for (int y = nearest - 2; y <= nearest + 2; y++) {
                    out.plot(x, y, rectangle.areaInSquare(x, y));
                }
            }
        }
    }
}
