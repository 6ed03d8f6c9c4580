package org.rastergrade.listing;

import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

/**
 * The midpoint method. With u along the longer axis and v across it, the line is f(u, v) = au + bv = 0, and the sign of
 * f at the midpoint between the two candidates picks one. The variable is 2f, which keeps it whole.
 */
public final class MidpointLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int dx = Math.abs(x1 - x0);
        int dy = Math.abs(y1 - y0);
        int sx = Integer.signum(x1 - x0);
        int sy = Integer.signum(y1 - y0);
        boolean steep = dy > dx;
        int length = Math.max(dx, dy);
        int a = Math.min(dx, dy);
        int b = -length;

        int d = 2 * a + b; // 2 f(1, 1/2)
        int v = 0;
        out.plot(x0, y0);
        for (int u = 1; u <= length; u++) {
            out.decision(d);
            if (d < 0) {
                d += 2 * a;
            } else {
                d += 2 * (a + b);
                v++;
            }
            out.plot(x0 + sx * (steep ? v : u), y0 + sy * (steep ? u : v));
        }
    }
}
