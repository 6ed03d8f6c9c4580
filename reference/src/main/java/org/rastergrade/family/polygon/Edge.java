package org.rastergrade.family.polygon;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rastergrade.trace.Pixel;

/** One side of a polygon, in the direction of its outline. */
record Edge(Pixel from, Pixel to) {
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

    boolean slanted() {
        return dx() != 0 && dy() != 0;
    }

    double crossing(double y) {
        return from.x() + (y - from.y()) * dx() / dy();
    }

    /** The pixels whose centres lie on the edge, as nearly as a float can tell, so that rounding decides their side. */
    Stream<Pixel> doubtful() {
        float largest = Math.max(Math.abs(from.x()), Math.abs(to.x()));
        double drift = Math.min(MAX_DRIFT, Math.abs(dy()) * (double) Math.ulp(largest));
        return IntStream.range(lower().y(), upper().y())
                .filter(y -> slanted() || !exactShare(y))
                .filter(y -> Math.abs(crossing(y) - Math.rint(crossing(y))) <= drift)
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

    boolean crosses(Edge other) {
        return side(other.from) * side(other.to) < 0 && other.side(from) * other.side(to) < 0;
    }

    double distance(Pixel point) {
        double x = (double) point.x() - from.x();
        double y = (double) point.y() - from.y();
        double squared = (double) dx() * dx() + (double) dy() * dy();
        double share = squared == 0 ? 0 : Math.max(0, Math.min(1, (x * dx() + y * dy()) / squared));
        return Math.hypot(x - share * dx(), y - share * dy());
    }
}
