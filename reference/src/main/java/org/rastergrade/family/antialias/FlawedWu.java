package org.rastergrade.family.antialias;

import java.util.ArrayList;
import java.util.List;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.family.line.Segment;
import org.rastergrade.family.thinline.ThinLine;
import org.rastergrade.proof.Guide;
import org.rastergrade.proof.ShadedPixel;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Pixel;

/** Wu's line with any mixture of mistakes. */
record FlawedWu(List<Mistake> flaws, Guide guide, EndStyle ends, boolean backward) implements LineRasterizer {
    /** A sum of floats that should be whole may fall on either side. */
    private static final double DRIFT = 1e-3;

    private static final Mistake LATE = Mistake.slip(
            "update-order",
            "the height lags one column behind",
            "Check which column your first height belongs to, and whether you add the slope before or after you plot.");
    private static final Mistake EARLY = LATE.or("the height runs one column ahead");
    private static final Mistake INVERTED_SLOPE = Mistake.slip(
            "slope-inverted",
            "the slope is upside down",
            "It is the change on the shorter axis for one step on the longer.");
    private static final Mistake SHORT_AXIS = Mistake.slip(
            "steep-slope",
            "the shorter axis drives the loop",
            "Where |dy| > |dx|, and only there, x and y trade places.");
    private static final Mistake CAST = Mistake.slip(
            "truncation",
            "a negative height is rounded up",
            "Below zero, a cast to int moves toward zero rather than down.");
    private static final Mistake ROUNDED = Mistake.slip(
            "rounded-not-floored",
            "the pair starts at the nearest pixel",
            "The two pixels lie on either side of the true line, so the first is found by rounding down.");
    private static final Mistake ROUNDED_FRACTION = ROUNDED.or("the fraction is measured from the nearest pixel");
    private static final Mistake ONE_PIXEL = Mistake.slip(
            "second-pixel-missing",
            "only the first pixel of each pair is plotted",
            "The intensities in each column must add up to 1.");
    private static final Mistake NEAREST_ONLY =
            Mistake.gap(ONE_PIXEL.id(), "only the nearest pixel of each column is plotted", ONE_PIXEL.advice());
    private static final Mistake BELOW = Mistake.slip(
            "wrong-neighbor",
            "the second pixel is put below the first",
            "The two pixels stand in one column, on either side of the true line.");
    private static final Mistake BESIDE = BELOW.or("the second pixel is put in the next column");
    private static final Mistake SWAPPED = Mistake.slip(
            "intensities-swapped",
            "the two pixels of a column get each other's intensity",
            "The nearer a pixel is to the true line, the brighter it is.");

    static final List<Mistake> HEIGHT_MISTAKES =
            List.of(ThinLine.INTEGER_SLOPE, LATE, EARLY, INVERTED_SLOPE, SHORT_AXIS);
    static final List<List<Mistake>> PARTS = List.of(
            List.of(SWAPPED, SmoothLineAlgorithm.NO_INTENSITY),
            HEIGHT_MISTAKES,
            List.of(CAST, ROUNDED, ROUNDED_FRACTION),
            List.of(ONE_PIXEL, NEAREST_ONLY, BELOW, BESIDE));

    /** The end pixels are columns like the others, or are plotted apart and so escape the loop's mistakes. */
    enum EndStyle {
        IN_LOOP,
        FULL,
        HALF
    }

    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        boolean steep = (Math.abs(y1 - y0) > Math.abs(x1 - x0)) != has(SHORT_AXIS);
        Segment level = steep ? new Segment(y0, x0, y1, x1) : new Segment(x0, y0, x1, y1);
        Segment line = (level.sx() < 0) != backward ? level.reversed() : level;
        int run = Math.abs(line.x1() - line.x0());
        boolean wholeSlope = run == 0 || has(ThinLine.INTEGER_SLOPE) || (line.y1() - line.y0()) % run == 0;
        int spared = ends == EndStyle.IN_LOOP ? 0 : 1;
        if (ends != EndStyle.IN_LOOP) {
            out.plot(x0, y0, ends == EndStyle.HALF ? 0.5 : 1);
            out.plot(x1, y1, ends == EndStyle.HALF ? 0.5 : 1);
        }
        for (int k = spared; k <= run - spared + (has(ThinLine.OVERSHOOT) ? 1 : 0); k++) {
            int x = line.x0() + k * line.sx();
            double y = line.y0() + climb(k, line.y1() - line.y0(), run);
            List<List<ShadedPixel>> columns = new ArrayList<>(List.of(column(steep, x, y)));
            if (Math.abs(2 * y - Math.rint(2 * y)) < DRIFT && !guide.drawn().isEmpty()) {
                columns.add(column(steep, x, y + DRIFT));
                if (!wholeSlope) {
                    columns.add(column(steep, x, y - DRIFT));
                }
            }
            guide.plotNearest(columns, out);
        }
    }

    private double climb(int k, int rise, int run) {
        int steps = has(LATE) ? Math.max(0, k - 1) : k + (has(EARLY) ? 1 : 0);
        if (run == 0 || rise == 0) {
            return 0;
        }
        if (has(ThinLine.INTEGER_SLOPE)) {
            int wholeSlope = rise / run;
            return (double) steps * wholeSlope;
        }
        return has(INVERTED_SLOPE) ? (double) steps * run / rise : (double) steps * rise / run;
    }

    private List<ShadedPixel> column(boolean steep, int x, double y) {
        int floor = (int) (has(CAST) ? y : Math.floor(y));
        int row = has(ROUNDED) || has(ROUNDED_FRACTION) ? (int) Math.round(y) : floor;
        double fraction = y - (has(ROUNDED_FRACTION) ? row : floor);
        double share = has(SWAPPED) ? 1 - fraction : fraction;
        ShadedPixel first = shaded(steep, x, row, 1 - share);
        ShadedPixel second =
                has(BESIDE) ? shaded(steep, x + 1, row, share) : shaded(steep, x, row + (has(BELOW) ? -1 : 1), share);
        if (has(NEAREST_ONLY)) {
            return List.of(fraction < 0.5 ? first : second);
        }
        return has(ONE_PIXEL) || share == 0 ? List.of(first) : List.of(first, second);
    }

    private ShadedPixel shaded(boolean steep, int x, int y, double intensity) {
        return new ShadedPixel(
                steep ? new Pixel(y, x) : new Pixel(x, y), has(SmoothLineAlgorithm.NO_INTENSITY) ? 1 : intensity);
    }

    private boolean has(Mistake flaw) {
        return flaws.contains(flaw);
    }
}
