package org.rastergrade.family.curve;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Input;

/** The graph of y = ax³ + bx² + cx + d from x0 to x1. */
record Cubic(double a, double b, double c, double d, int x0, int x1) {
    /** A point that the DDA reaches. */
    record CurvePoint(double x, double y) {}

    static Cubic of(Input input) {
        return new Cubic(
                input.real(CubicShape.A),
                input.real(CubicShape.B),
                input.real(CubicShape.C),
                input.real(CubicShape.D),
                input.whole(CubicShape.X0),
                input.whole(CubicShape.X1));
    }

    double at(double x) {
        return ((a * x + b) * x + c) * x + d;
    }

    double slope(double x) {
        return (3 * a * x + 2 * b) * x + c;
    }

    boolean steepAt(CurvePoint point) {
        return Math.abs(slope(point.x())) > 1;
    }

    /** The points of the DDA, without end. */
    private Stream<CurvePoint> course() {
        return Stream.iterate(new CurvePoint(x0, at(x0)), point -> {
            double slope = slope(point.x());
            double longer = Math.max(1, Math.abs(slope));
            return new CurvePoint(point.x() + 1 / longer, point.y() + slope / longer);
        });
    }

    /** The points that are drawn. */
    Stream<CurvePoint> points() {
        return course().takeWhile(point -> point.x() <= x1);
    }

    @Override
    public String toString() {
        String sum = term(a, "x³") + term(b, "x²") + term(c, "x") + term(d, "");
        String formula = sum.isEmpty() ? "0" : (sum.startsWith(" -") ? "-" : "") + sum.substring(" + ".length());
        return "y = " + formula + " from x = " + x0 + " to " + x1;
    }

    private static String term(double coefficient, String power) {
        if (coefficient == 0) {
            return "";
        }
        String size =
                BigDecimal.valueOf(Math.abs(coefficient)).stripTrailingZeros().toPlainString();
        return (coefficient < 0 ? " - " : " + ") + (size.equals("1") && !power.isEmpty() ? "" : size) + power;
    }
}
