package org.rastergrade.listing;

import org.rastergrade.spi.Plotter;
import org.rastergrade.spi.TriangleRasterizer;

/**
 * The triangle fill by edge functions. A centre on an edge belongs to it if that is a top or a left edge, so triangles
 * that share an edge share no pixel.
 */
public final class TriangleFill implements TriangleRasterizer {
    @Override
    public void fillTriangle(int x0, int y0, int x1, int y1, int x2, int y2, Plotter out) {
        if (edge(x0, y0, x1, y1, x2, y2) < 0) {
            fillTriangle(x0, y0, x2, y2, x1, y1, out);
            return;
        }
        for (int y = Math.min(y0, Math.min(y1, y2)); y <= Math.max(y0, Math.max(y1, y2)); y++) {
            for (int x = Math.min(x0, Math.min(x1, x2)); x <= Math.max(x0, Math.max(x1, x2)); x++) {
                if (covers(x0, y0, x1, y1, x, y) && covers(x1, y1, x2, y2, x, y) && covers(x2, y2, x0, y0, x, y)) {
                    out.plot(x, y);
                }
            }
        }
    }

    /** Positive where (x, y) lies to the left of the way from a to b. */
    public static long edge(int ax, int ay, int bx, int by, int x, int y) {
        return (long) (bx - ax) * (y - ay) - (long) (by - ay) * (x - ax);
    }

    /** Going anticlockwise with y upward, a left edge falls and a top edge runs to the left. */
    private static boolean covers(int ax, int ay, int bx, int by, int x, int y) {
        long side = edge(ax, ay, bx, by, x, y);
        return side > 0 || (side == 0 && (by < ay || (by == ay && bx < ax)));
    }
}
