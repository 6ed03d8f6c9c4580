package org.rastergrade.listing;

import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

/** Bresenham's line in its classic form, for all eight octants. */
public final class BresenhamLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int dx = Math.abs(x1 - x0);
        int dy = Math.abs(y1 - y0);
        int sx = Integer.signum(x1 - x0);
        int sy = Integer.signum(y1 - y0);
        boolean steep = dy > dx;
        int major = steep ? dy : dx;
        int minor = steep ? dx : dy;

        int x = x0;
        int y = y0;
        int p = 2 * minor - major;
        out.plot(x, y);
        for (int k = 0; k < major; k++) {
            out.decision(p);
            if (p >= 0) {
                x += sx;
                y += sy;
                p += 2 * (minor - major);
            } else {
                x += steep ? 0 : sx;
                y += steep ? sy : 0;
                p += 2 * minor;
            }
            out.plot(x, y);
        }
    }
}
