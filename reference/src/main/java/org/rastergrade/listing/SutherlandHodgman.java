package org.rastergrade.listing;

import java.util.ArrayList;
import java.util.List;
import org.rastergrade.spi.Plotter;
import org.rastergrade.spi.PolygonClipper;

/** The Sutherland-Hodgman clipper: the polygon is cut by one edge of the window after the other. */
public final class SutherlandHodgman implements PolygonClipper {
    private static final int X = 0;
    private static final int Y = 1;

    @Override
    public void clipPolygon(int[] xs, int[] ys, int xmin, int ymin, int xmax, int ymax, Plotter out) {
        List<double[]> polygon = new ArrayList<>();
        for (int i = 0; i < xs.length; i++) {
            polygon.add(new double[] {xs[i], ys[i]});
        }
        polygon = cut(polygon, X, xmin, 1);
        polygon = cut(polygon, X, xmax, -1);
        polygon = cut(polygon, Y, ymin, 1);
        polygon = cut(polygon, Y, ymax, -1);
        for (double[] vertex : polygon) {
            out.vertex(vertex[X], vertex[Y]);
        }
    }

    /** Keeps what lies on the inward side of a bound on one axis. */
    private static List<double[]> cut(List<double[]> polygon, int axis, int bound, int inward) {
        List<double[]> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            double[] from = polygon.get(i);
            double[] to = polygon.get((i + 1) % polygon.size());
            double fromDepth = inward * (from[axis] - bound);
            double toDepth = inward * (to[axis] - bound);
            if (fromDepth >= 0) {
                kept.add(from);
            }
            if (fromDepth * toDepth < 0) {
                double t = fromDepth / (fromDepth - toDepth);
                double[] crossing = {from[X] + t * (to[X] - from[X]), from[Y] + t * (to[Y] - from[Y])};
                crossing[axis] = bound;
                kept.add(crossing);
            }
        }
        return kept;
    }
}
