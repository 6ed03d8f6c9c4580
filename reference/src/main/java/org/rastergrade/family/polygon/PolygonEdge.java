package org.rastergrade.family.polygon;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rastergrade.trace.Pixel;

/** One side of a polygon, in the direction of its outline. */
record PolygonEdge(Pixel from, Pixel to) {
    /** Beyond this, float is simply the wrong type for the job. */
    private static final double MAX_DRIFT = 0.1;

    int dx() {
        return to.x() - from.x();
    }

    int dy() {
        return to.y() - from.y();
    }

    Pixel lower() {
        return dy() < 0 ? to : from;
    }

    Pixel upper() {
        return dy() < 0 ? from : to;
    }

    boolean vertical() {
        return dx() == 0 && dy() != 0;
    }

    boolean slanted() {
        return dx() != 0 && dy() != 0;
    }

    double crossing(double y) {
        return from.x() + (y - from.y()) * dx() / dy();
    }

    /** How far a float may miss the crossing of a row. */
    double floatError(int y) {
        if (!slanted() && exactShare(y)) {
            return 0;
        }
        float largest = Math.max(Math.abs(from.x()), Math.abs(to.x()));
        return Math.min(MAX_DRIFT, Math.abs(dy()) * (double) Math.ulp(largest));
    }

    /** The pixels whose centres lie on the edge, as nearly as a float can tell, so that rounding decides their side. */
    Stream<Pixel> doubtful() {
        return IntStream.range(lower().y(), upper().y())
                .filter(y -> floatError(y) > 0 && Math.abs(crossing(y) - Math.rint(crossing(y))) <= floatError(y))
                .mapToObj(y -> new Pixel((int) Math.rint(crossing(y)), y));
    }

    /** Even on a vertical edge, (1 - t)·x + t·x can miss x, unless t is a binary fraction. */
    private boolean exactShare(int y) {
        int height = Math.abs(dy());
        return (y - lower().y()) % (height / Integer.lowestOneBit(height)) == 0;
    }

    /** 1 for a point to the left of the edge, -1 to the right, and 0 in line with it. */
    int side(Pixel point) {
        return Long.signum((long) dx() * (point.y() - from.y()) - (long) dy() * (point.x() - from.x()));
    }

    boolean crosses(PolygonEdge other) {
        return side(other.from) * side(other.to) < 0 && other.side(from) * other.side(to) < 0;
    }
}
