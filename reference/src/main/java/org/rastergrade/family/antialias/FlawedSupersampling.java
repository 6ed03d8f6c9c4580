package org.rastergrade.family.antialias;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.family.line.Segment;
import org.rastergrade.family.thinline.ThinLine;
import org.rastergrade.listing.SupersampledLine;
import org.rastergrade.proof.Guide;
import org.rastergrade.proof.ShadedPixel;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Pixel;

/** The supersampled line with any mixture of mistakes, which {@code thin} holds. */
record FlawedSupersampling(ThinLine thin, Guide guide) implements LineRasterizer {
    private static final int SCALE = SupersampledLine.SCALE;

    private static final Mistake NINTHS = Mistake.slip(
            "wrong-divisor",
            "the count is divided by 9",
            "A thin line lights at most 3 subpixels of a pixel, and that is full intensity.");
    private static final Mistake UNDIVIDED = NINTHS.or("the count is not divided at all");
    private static final Mistake WHOLE_SHARE = ThinLine.INTEGER_SLOPE.or("each intensity is cut to a whole number");
    private static final Mistake UNSUMMED = Mistake.slip(
            "not-accumulated",
            "each subpixel counts on its own",
            "The plotter keeps a pixel's highest intensity and does not add them, so count first and plot afterwards.");
    private static final Mistake LOW_CORNER = Mistake.slip(
            "subpixel-offset",
            "the fine line runs from the lowest subpixel of each end pixel",
            "Subpixel 3x is the middle one of pixel x, which also has 3x - 1 and 3x + 1.");
    private static final Mistake HIGH_CORNER =
            LOW_CORNER.or("the fine line runs from the highest subpixel of each end pixel");
    private static final Mistake LEFT_FINE = Mistake.gap(
            "not-scaled-down",
            "subpixels are plotted as if they were pixels",
            "Find the pixel that each subpixel belongs to.");
    private static final Mistake NEVER_FINE = Mistake.gap(
            "not-supersampled",
            "the line is drawn on the coarse grid",
            "Draw it three times as large first, and count its subpixels in each pixel.");
    private static final Mistake TOWARD_ZERO = Mistake.slip(
            "truncation",
            "negative subpixels are counted for the wrong pixel",
            "Below zero, dividing integers rounds toward zero rather than down.");

    static final List<List<Mistake>> PARTS = List.of(
            List.of(NINTHS, UNDIVIDED, WHOLE_SHARE, UNSUMMED, SmoothLineAlgorithm.NO_INTENSITY),
            List.of(LOW_CORNER, HIGH_CORNER, LEFT_FINE, NEVER_FINE),
            List.of(TOWARD_ZERO),
            ThinLine.END_MISTAKES,
            ThinLine.ROUNDING_MISTAKES);

    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int scale = has(NEVER_FINE) ? 1 : SCALE;
        Segment fine = new Segment(scale * x0, scale * y0, scale * x1, scale * y1);
        Map<Integer, List<List<Pixel>>> columns = new LinkedHashMap<>();
        for (ThinLine.ThinStep step : thin.steps(fine)) {
            List<Pixel> owners = new ArrayList<>();
            step.choices().forEach(subpixel -> owners.add(new Pixel(owner(subpixel.x()), owner(subpixel.y()))));
            int column = fine.steep() ? owners.get(0).y() : owners.get(0).x();
            columns.computeIfAbsent(column, key -> new ArrayList<>()).add(owners);
        }
        for (List<List<Pixel>> column : columns.values()) {
            guide.plotNearest(counts(column).stream().map(this::shaded).toList(), out);
        }
    }

    private int owner(int subpixel) {
        if (has(LEFT_FINE) || has(NEVER_FINE)) {
            return subpixel;
        }
        int shifted = subpixel + (has(LOW_CORNER) ? 0 : 1) + (has(HIGH_CORNER) ? 1 : 0);
        return has(TOWARD_ZERO) ? shifted / SCALE : Math.floorDiv(shifted, SCALE);
    }

    /** How many subpixels each pixel of a column gets, for every way of settling the column's ties. */
    private static List<Map<Pixel, Integer>> counts(List<List<Pixel>> steps) {
        List<Map<Pixel, Integer>> ways = List.of(Map.of());
        for (List<Pixel> owners : steps) {
            List<Map<Pixel, Integer>> longer = new ArrayList<>();
            for (Map<Pixel, Integer> way : ways) {
                for (Pixel owner : owners) {
                    Map<Pixel, Integer> counts = new LinkedHashMap<>(way);
                    counts.merge(owner, 1, Integer::sum);
                    longer.add(counts);
                }
            }
            ways = longer;
        }
        return ways;
    }

    private List<ShadedPixel> shaded(Map<Pixel, Integer> counts) {
        List<ShadedPixel> pixels = new ArrayList<>();
        counts.forEach((pixel, count) -> pixels.add(new ShadedPixel(pixel, intensity(has(UNSUMMED) ? 1 : count))));
        return pixels;
    }

    private double intensity(int count) {
        if (has(SmoothLineAlgorithm.NO_INTENSITY)) {
            return 1;
        }
        // On the coarse grid, every count is 1, and leaving it undivided is no slip but a plain line.
        if (has(UNDIVIDED) && !has(NEVER_FINE)) {
            return count;
        }
        double share = (double) count / (has(NINTHS) ? SCALE * SCALE : SCALE);
        return has(WHOLE_SHARE) ? Math.floor(share) : share;
    }

    private boolean has(Mistake flaw) {
        return thin.flaws().contains(flaw);
    }
}
