package org.rastergrade.family.line;

import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/** The real points that a program visits for a line: a start, and so many steps of the same increments. */
record LineCourse(double x, double y, double dx, double dy, int steps) {
    /** A sum that should be whole, or a half, may fall just beside it. */
    private static final double LEAST_DRIFT = 1e-3;

    static LineCourse of(Segment line) {
        return inSteps(line, line.major());
    }

    static LineCourse inSteps(Segment line, int steps) {
        double divisor = Math.max(1, steps);
        return new LineCourse(
                line.x0(), line.y0(), (line.x1() - line.x0()) / divisor, (line.y1() - line.y0()) / divisor, steps);
    }

    /** The longer axis moves by 1 at each step, and the shorter by the slope. */
    static LineCourse withSlope(Segment line, double slope) {
        return of(line).by(line.sx() * (line.steep() ? slope : 1), line.sy() * (line.steep() ? 1 : slope));
    }

    LineCourse by(double otherDx, double otherDy) {
        return new LineCourse(x, y, otherDx, otherDy, steps);
    }

    LineCourse endingAfter(int otherSteps) {
        return new LineCourse(x, y, dx, dy, otherSteps);
    }

    /** The shorter axis starts at 0. */
    LineCourse fromAxis(Segment line) {
        return new LineCourse(line.steep() ? 0 : x, line.steep() ? y : 0, dx, dy, steps);
    }

    /** The shorter axis starts so many of its increments ahead. */
    LineCourse ahead(Segment line, double increments) {
        return new LineCourse(
                line.steep() ? x + increments * dx : x, line.steep() ? y : y + increments * dy, dx, dy, steps);
    }

    /** The pixel of a step. Where rounding errors leave a choice, it is the one that was drawn. */
    Pixel pixel(int step, Rounding rounding, Segment line, Picture drawn) {
        double drift = Math.max(LEAST_DRIFT, LinePixels.floatDrift(line));
        int[] columns = candidates(x, dx, step, rounding, drift);
        int[] rows = candidates(y, dy, step, rounding, drift);
        for (int column : columns) {
            for (int row : rows) {
                if (drawn.contains(column, row)) {
                    return new Pixel(column, row);
                }
            }
        }
        return new Pixel(columns[0], rows[0]);
    }

    private static int[] candidates(double start, double increment, int step, Rounding rounding, double drift) {
        double offset = step * increment;
        // Whole steps add up exactly, and a whole coordinate is often an int that is not rounded at all.
        double error = increment == Math.rint(increment) && start == Math.rint(start) ? 0 : drift;
        boolean whole = Math.abs(start + offset - Math.rint(start + offset)) <= error;
        return new int[] {
            rounding.apply(start, offset),
            rounding.apply(start, offset - error),
            rounding.apply(start, offset + error),
            (whole ? Rounding.NEAREST : rounding).apply(start, offset)
        };
    }
}
