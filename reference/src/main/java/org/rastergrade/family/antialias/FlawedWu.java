package org.rastergrade.family.antialias;

import java.util.List;
import org.rastergrade.family.line.Segment;
import org.rastergrade.flaw.Flaw;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

/** Wu's line with any mixture of flaws. */
record FlawedWu(List<Flaw> flaws, double endIntensity) implements LineRasterizer {
    private static final Flaw SWAPPED = new Flaw(
            "intensities-swapped",
            "the two pixels of a column get each other's intensity",
            "The nearer a pixel is to the true line, the brighter it is.");
    private static final Flaw INTEGER_SLOPE = new Flaw(
            "integer-division",
            "the slope is a quotient of two ints",
            "Java drops the fraction unless one side of the division is a real number.");
    private static final Flaw ROUNDED = new Flaw(
            "rounded-not-floored",
            "the pair starts at the nearest pixel",
            "The two pixels lie on either side of the true line, so the first is found by rounding down.");
    private static final Flaw ROUNDED_FRACTION = ROUNDED.or("the fraction is measured from the nearest pixel");
    private static final Flaw ONE_PIXEL = new Flaw(
            "second-pixel-missing",
            "only the first pixel of each pair is plotted",
            "The intensities in each column must add up to 1.");
    private static final Flaw NEAREST_ONLY = ONE_PIXEL.or("only the nearer pixel of each pair is plotted");
    private static final Flaw BELOW = new Flaw(
            "wrong-neighbor",
            "the second pixel is put below the first",
            "The two pixels stand in one column, on either side of the true line.");
    private static final Flaw BESIDE = BELOW.or("the second pixel is put in the next column");
    private static final Flaw LATE = new Flaw(
            "update-order",
            "the height lags one column behind",
            "Check which column your first height belongs to, and whether you add the slope before or after you plot.");
    private static final Flaw EARLY = LATE.or("the height runs one column ahead");
    private static final Flaw INVERTED_SLOPE = new Flaw(
            "slope-inverted",
            "the slope is upside down",
            "It is the change on the shorter axis for one step on the longer.");
    private static final Flaw SHORT_AXIS = new Flaw("steep-slope", "the shorter axis drives the loop", LineTraits.AXES);
    private static final Flaw NO_LAST = new Flaw(
            "endpoint-missing",
            "the last column is left out",
            "Both ends belong to the line: look at your loop's bounds.");
    private static final Flaw NO_FIRST = NO_LAST.or("the first column is left out");
    private static final Flaw OVERSHOOT =
            new Flaw("past-endpoint", "the loop takes one step too many", "Look at its bounds.");

    static final List<Flaw> BODY = List.of(
            SWAPPED,
            INTEGER_SLOPE,
            SmoothLineAlgorithm.NO_INTENSITY,
            ROUNDED,
            ROUNDED_FRACTION,
            ONE_PIXEL,
            NEAREST_ONLY,
            BELOW,
            BESIDE,
            LATE,
            EARLY,
            INVERTED_SLOPE,
            SHORT_AXIS);
    static final List<Flaw> ENDS = List.of(NO_LAST, NO_FIRST, OVERSHOOT);

    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        boolean steep = (Math.abs(y1 - y0) > Math.abs(x1 - x0)) != has(SHORT_AXIS);
        Segment line = steep ? new Segment(y0, x0, y1, x1) : new Segment(x0, y0, x1, y1);
        line = line.sx() < 0 ? line.reversed() : line;
        int run = line.x1() - line.x0();
        int rise = line.y1() - line.y0();
        for (int k = has(NO_FIRST) ? 1 : 0; k <= run + (has(OVERSHOOT) ? 1 : 0) - (has(NO_LAST) ? 1 : 0); k++) {
            int steps = has(LATE) ? Math.max(0, k - 1) : has(EARLY) ? k + 1 : k;
            double y = line.y0() + (has(INVERTED_SLOPE) ? climb(steps, run, rise) : climb(steps, rise, run));
            int first = (int) (has(ROUNDED) || has(ROUNDED_FRACTION) ? Math.round(y) : Math.floor(y));
            double fraction = y - (has(ROUNDED_FRACTION) ? first : Math.floor(y));
            double upper = has(SWAPPED) ? 1 - fraction : fraction;
            double weight = k == 0 || k == run ? endIntensity : 1;
            int x = line.x0() + k;
            if (!has(NEAREST_ONLY) || fraction < 0.5) {
                plot(steep, x, first, weight * (1 - upper), out);
            }
            if (!has(ONE_PIXEL) && (!has(NEAREST_ONLY) || fraction >= 0.5)) {
                plot(
                        steep,
                        has(BESIDE) ? x + 1 : x,
                        first + (has(BESIDE) ? 0 : has(BELOW) ? -1 : 1),
                        weight * upper,
                        out);
            }
        }
    }

    private double climb(int steps, int rise, int run) {
        if (run == 0) {
            return 0;
        }
        int wholeSlope = rise / run;
        return has(INTEGER_SLOPE) ? (double) steps * wholeSlope : (double) steps * rise / run;
    }

    private void plot(boolean steep, int x, int y, double intensity, Plotter out) {
        out.plot(steep ? y : x, steep ? x : y, has(SmoothLineAlgorithm.NO_INTENSITY) ? 1 : intensity);
    }

    private boolean has(Flaw flaw) {
        return flaws.contains(flaw);
    }
}
