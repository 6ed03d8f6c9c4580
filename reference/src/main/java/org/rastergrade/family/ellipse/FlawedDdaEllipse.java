package org.rastergrade.family.ellipse;

import java.util.Set;
import org.rastergrade.listing.FlatEllipse;
import org.rastergrade.spi.EllipseRasterizer;
import org.rastergrade.spi.Plotter;

/** A DDA ellipse with known mistakes in it, or with none. */
record FlawedDdaEllipse(Set<DdaEllipseFlaw> flaws, boolean inFloat) implements EllipseRasterizer {
    /** A y that never falls would keep region 1 going for ever. */
    private static final int MAX_OVERSHOOT = 8;

    @Override
    public void drawEllipse(int cx, int cy, int rx, int ry, Plotter out) {
        Ellipse given = new Ellipse(cx, cy, rx, ry);
        Ellipse ellipse = has(DdaEllipseFlaw.UNMOVED) ? given.unmoved() : given;
        if (ellipse.degenerate()) {
            if (!has(DdaEllipseFlaw.NO_RADIUS)) {
                FlatEllipse.draw(ellipse.cx(), ellipse.cy(), rx, ry, out);
            }
            return;
        }
        double x = 0;
        double y = ry;
        if (!has(DdaEllipseFlaw.START_LOST)) {
            plot(ellipse, x, y, out);
        }
        while (inFirstRegion(ellipse, x, y) && x < MAX_OVERSHOOT * (rx + ry)) {
            double lead = has(DdaEllipseFlaw.FIRST_LATE) || has(DdaEllipseFlaw.BOTH_LATE) ? x + 1 : x;
            y = stored(y - increment(ry, rx, has(DdaEllipseFlaw.FIRST_EXCHANGED), lead / y));
            x++;
            plot(ellipse, x, y, out);
        }
        if (!has(DdaEllipseFlaw.FRACTION_KEPT)) {
            y = has(DdaEllipseFlaw.CAST_BETWEEN) ? Math.floor(y) : Math.floor(y + 0.5);
        }
        while (y > 0 && !has(DdaEllipseFlaw.ONE_REGION) && !has(DdaEllipseFlaw.NO_SWITCH)) {
            double lead = has(DdaEllipseFlaw.SECOND_LATE) || has(DdaEllipseFlaw.BOTH_LATE) ? y - 1 : y;
            double change = increment(rx, ry, has(DdaEllipseFlaw.SECOND_EXCHANGED), lead / x);
            change = has(DdaEllipseFlaw.SAME_SLOPE) ? 1 / change : change;
            x = stored(has(DdaEllipseFlaw.SECOND_SIGN) ? x - change : x + change);
            y--;
            plot(ellipse, x, y, out);
        }
    }

    private boolean inFirstRegion(Ellipse ellipse, double x, double y) {
        if (has(DdaEllipseFlaw.NO_SWITCH)) {
            return x < ellipse.rx();
        }
        return has(DdaEllipseFlaw.SWITCH_AT_DIAGONAL) ? x < y : ellipse.ry2() * x < ellipse.rx2() * y;
    }

    /** The square of one radius over that of the other, times a ratio of the coordinates. */
    private double increment(int above, int below, boolean exchanged, double coordinates) {
        double ratio = exchanged || has(DdaEllipseFlaw.EXCHANGED) ? (double) below / above : (double) above / below;
        double factor = has(DdaEllipseFlaw.UNSQUARED) ? ratio : ratio * ratio;
        double increment = (has(DdaEllipseFlaw.WHOLE_RATIO) ? Math.floor(factor) : factor) * coordinates;
        return has(DdaEllipseFlaw.WHOLE_SLOPE) ? Math.floor(increment) : increment;
    }

    private double stored(double value) {
        return has(DdaEllipseFlaw.ROUNDED_STATE) ? Math.floor(value + 0.5) : inFloat ? (float) value : value;
    }

    private void plot(Ellipse ellipse, double x, double y, Plotter out) {
        if (has(DdaEllipseFlaw.AXIS_LOST) && Math.round(y) == 0) {
            return;
        }
        for (int side = has(DdaEllipseFlaw.ONE_SIDE) ? 1 : -1; side <= 1; side += 2) {
            int column = ellipse.cx() + rounded(side * x, has(DdaEllipseFlaw.CAST_X));
            out.plot(column, ellipse.cy() + rounded(y, has(DdaEllipseFlaw.CAST_Y)));
            out.plot(column, ellipse.cy() + rounded(-y, has(DdaEllipseFlaw.CAST_Y)));
        }
    }

    private int rounded(double value, boolean cut) {
        if (cut || has(DdaEllipseFlaw.CAST)) {
            return (int) value;
        }
        return has(DdaEllipseFlaw.CAST_AFTER_HALF)
                ? (int) (value + 0.5)
                : (int) Math.copySign(Math.floor(Math.abs(value) + 0.5), value);
    }

    private boolean has(DdaEllipseFlaw flaw) {
        return flaws.contains(flaw);
    }
}
