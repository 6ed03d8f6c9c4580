package org.rastergrade.family.curve;

import java.util.Set;
import org.rastergrade.spi.CubicRasterizer;
import org.rastergrade.spi.Plotter;

/** A DDA curve with known mistakes in it, or with none. */
record FlawedDdaCurve(Set<DdaCurveFlaw> flaws, boolean inFloat) implements CubicRasterizer {
    @Override
    public void drawCubic(double a, double b, double c, double d, int x0, int x1, Plotter out) {
        Cubic cubic = new Cubic(a, b, c, d, x0, x1);
        Cubic.Point at = new Cubic.Point(x0, stored(has(DdaCurveFlaw.STARTS_AT_D) ? d : cubic.at(x0)));
        boolean skip = has(DdaCurveFlaw.FIRST_LOST);
        boolean stopsAtEnd = has(DdaCurveFlaw.LAST_LOST) || has(DdaCurveFlaw.STEPS_UP_TO_END);
        while (stopsAtEnd ? at.x() < x1 : at.x() <= x1) {
            if (!skip) {
                plot(at, out);
            }
            skip = false;
            Cubic.Point next = step(cubic, at);
            double y = has(DdaCurveFlaw.EXACT_Y) ? cubic.at(next.x()) : next.y();
            at = new Cubic.Point(stored(next.x()), has(DdaCurveFlaw.ROUNDED_Y) ? Math.floor(y + 0.5) : stored(y));
        }
        if (has(DdaCurveFlaw.ONE_MORE) || has(DdaCurveFlaw.STEPS_UP_TO_END)) {
            plot(at, out);
        }
    }

    private Cubic.Point step(Cubic cubic, Cubic.Point at) {
        double slope = slope(cubic, at.x());
        boolean shallow = (has(DdaCurveFlaw.SIGNED_TEST) ? slope : Math.abs(slope)) <= 1;
        if (has(DdaCurveFlaw.NEVER_STEEP) || shallow != has(DdaCurveFlaw.INVERTED)) {
            return new Cubic.Point(
                    at.x() + 1, at.y() + (has(DdaCurveFlaw.SLOPE_LATE) ? slope(cubic, at.x() + 1) : slope));
        }
        double run = has(DdaCurveFlaw.BACKWARD) || has(DdaCurveFlaw.UP_AND_BACK) ? slope : Math.abs(slope);
        double rise = has(DdaCurveFlaw.ALWAYS_UP) || has(DdaCurveFlaw.UP_AND_BACK) ? 1 : Math.signum(slope);
        return new Cubic.Point(at.x() + (has(DdaCurveFlaw.NO_RECIPROCAL) ? run : 1 / run), at.y() + rise);
    }

    private double slope(Cubic cubic, double at) {
        double x = has(DdaCurveFlaw.SLOPE_ONCE)
                ? cubic.x0()
                : has(DdaCurveFlaw.SLOPE_AT_PIXEL) ? Math.floor(at + 0.5) : at;
        int three = has(DdaCurveFlaw.NO_FACTORS) || has(DdaCurveFlaw.NO_THREE) ? 1 : 3;
        int two = has(DdaCurveFlaw.NO_FACTORS) || has(DdaCurveFlaw.NO_TWO) ? 1 : 2;
        return stored((three * cubic.a() * x + two * cubic.b()) * x + (has(DdaCurveFlaw.NO_CONSTANT) ? 0 : cubic.c()));
    }

    private double stored(double value) {
        return inFloat ? (float) value : value;
    }

    private void plot(Cubic.Point at, Plotter out) {
        int row =
                has(DdaCurveFlaw.CAST_Y_AFTER_HALF) ? (int) (at.y() + 0.5) : rounded(at.y(), has(DdaCurveFlaw.CAST_Y));
        out.plot(rounded(at.x(), has(DdaCurveFlaw.CAST_X)), row);
    }

    private int rounded(double value, boolean cut) {
        if (cut || has(DdaCurveFlaw.CAST)) {
            return (int) value;
        }
        if (has(DdaCurveFlaw.CAST_AFTER_HALF)) {
            return (int) (value + 0.5);
        }
        return (int) Math.floor(has(DdaCurveFlaw.FLOOR) ? value : value + 0.5);
    }

    private boolean has(DdaCurveFlaw flaw) {
        return flaws.contains(flaw);
    }
}
