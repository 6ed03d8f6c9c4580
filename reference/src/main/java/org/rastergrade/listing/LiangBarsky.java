package org.rastergrade.listing;

import org.rastergrade.spi.LineClipper;
import org.rastergrade.spi.Plotter;

/** The Liang-Barsky clipper: each edge of the window narrows the range of u in (x0, y0) + u (dx, dy). */
public final class LiangBarsky implements LineClipper {
    @Override
    public void clipLine(int x0, int y0, int x1, int y1, int xmin, int ymin, int xmax, int ymax, Plotter out) {
        int dx = x1 - x0;
        int dy = y1 - y0;
        int[] p = {-dx, dx, -dy, dy};
        int[] q = {x0 - xmin, xmax - x0, y0 - ymin, ymax - y0};
        double u1 = 0;
        double u2 = 1;
        for (int edge = 0; edge < 4; edge++) {
            if (p[edge] < 0) {
                u1 = Math.max(u1, (double) q[edge] / p[edge]);
            } else if (p[edge] > 0) {
                u2 = Math.min(u2, (double) q[edge] / p[edge]);
            } else if (q[edge] < 0) {
                return;
            }
        }
        if (u1 <= u2) {
            out.decision(u1);
            out.decision(u2);
            out.vertex(x0 + u1 * dx, y0 + u1 * dy);
            out.vertex(x0 + u2 * dx, y0 + u2 * dy);
        }
    }
}
