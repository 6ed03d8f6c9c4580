package org.rastergrade.family.clip;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.trace.Vertex;

/** The ways in which programs find where a line meets an edge of the window. */
enum Cut {
    EXACT,
    WHOLE_QUOTIENT,
    TRUNCATED,
    ROUNDED,
    WHOLE_SLOPE;

    static final Mistake TRUNCATION = Mistake.slip(
            "truncation",
            "each crossing loses its fraction",
            "Keep coordinates as real numbers until the last cut is made.");
    static final Mistake ROUNDING =
            Mistake.slip("rounding-fed-back", "each crossing is rounded before the next cut", TRUNCATION.advice());
    static final Mistake INTEGER_SLOPE = Mistake.slip(
            "integer-division",
            "the slope has lost its fraction",
            "A division drops the fraction unless one side of it is a real number.");

    /** Measured from the first of the two points. */
    Vertex crossing(Vertex from, Vertex to, Window window, Window.Side side) {
        double bound = window.bound(side);
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        if (this == WHOLE_SLOPE && dx != 0) {
            double slope = (long) (dy / dx);
            return side.isUpright()
                    ? new Vertex(bound, from.y() + slope * (bound - from.x()))
                    : new Vertex(from.x() + (bound - from.y()) / slope, bound);
        }
        return side.isUpright()
                ? new Vertex(bound, sum(from.y(), dy * (bound - from.x()) / dx))
                : new Vertex(sum(from.x(), dx * (bound - from.y()) / dy), bound);
    }

    private double sum(double start, double offset) {
        return switch (this) {
            case WHOLE_QUOTIENT -> start + (long) offset;
            case TRUNCATED -> (long) (start + offset);
            case ROUNDED -> Math.floor(start + offset + 0.5);
            case EXACT, WHOLE_SLOPE -> start + offset;
        };
    }

    /** Every order of the window's edges. */
    static List<List<Window.Side>> orders() {
        List<List<Window.Side>> orders = List.of(List.of());
        for (int length = 0; length < Window.SIDES.size(); length++) {
            List<List<Window.Side>> longer = new ArrayList<>();
            for (List<Window.Side> order : orders) {
                for (Window.Side side : Window.Side.values()) {
                    if (!order.contains(side)) {
                        longer.add(
                                Stream.concat(order.stream(), Stream.of(side)).toList());
                    }
                }
            }
            orders = longer;
        }
        return orders;
    }
}
