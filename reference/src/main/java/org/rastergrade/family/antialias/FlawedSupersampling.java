package org.rastergrade.family.antialias;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rastergrade.family.line.Segment;
import org.rastergrade.flaw.Flaw;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Pixel;

/** The supersampled line with any mixture of flaws. */
record FlawedSupersampling(List<Flaw> flaws) implements LineRasterizer {
    private static final int SCALE = SupersampledLine.SCALE;

    private static final Flaw NINTHS = new Flaw(
            "wrong-divisor",
            "the count is divided by 9",
            "A thin line lights at most 3 subpixels of a pixel, and that is full intensity.");
    private static final Flaw UNDIVIDED = NINTHS.or("the count is not divided at all");
    private static final Flaw LOW_CORNER = new Flaw(
            "subpixel-offset",
            "the fine line runs from the lowest subpixel of each end pixel",
            "Subpixel 3x is the middle one of pixel x, which also has 3x - 1 and 3x + 1.");
    private static final Flaw HIGH_CORNER =
            LOW_CORNER.or("the fine line runs from the highest subpixel of each end pixel");
    private static final Flaw UNSUMMED = new Flaw(
            "not-accumulated",
            "each subpixel counts on its own",
            "The plotter keeps a pixel's highest intensity and does not add them, so count first and plot afterwards.");
    private static final Flaw WHOLE_SHARE = new Flaw(
            "integer-division",
            "the count is divided as an int",
            "Java drops the fraction unless one side of the division is a real number.");
    private static final Flaw WHOLE_SLOPE = WHOLE_SHARE.or("the slope is a quotient of two ints");
    private static final Flaw TRUNCATED = new Flaw(
            "truncation",
            "the fine line is rounded down",
            "Each step takes the subpixel that is nearest to the true line.");
    private static final Flaw LEFT_FINE = new Flaw(
            "not-scaled-down",
            "subpixels are plotted as if they were pixels",
            "Find the pixel that each subpixel belongs to.");
    private static final Flaw NEVER_FINE = new Flaw(
            "not-supersampled",
            "the line is drawn on the coarse grid",
            "Draw it three times as large first, and count its subpixels in each pixel.");
    private static final Flaw NO_LAST = new Flaw(
            "endpoint-missing",
            "the last subpixel is left out",
            "Both ends belong to the fine line: look at your loop's bounds.");
    private static final Flaw NO_FIRST = NO_LAST.or("the first subpixel is left out");
    private static final Flaw OVERSHOOT = new Flaw(
            "past-endpoint",
            "the fine line takes one step too many",
            "It stops on the middle subpixel of the end pixel.");

    static final List<Flaw> BODY = List.of(
            NINTHS,
            LOW_CORNER,
            UNSUMMED,
            WHOLE_SHARE,
            SmoothLineAlgorithm.NO_INTENSITY,
            WHOLE_SLOPE,
            TRUNCATED,
            UNDIVIDED,
            HIGH_CORNER,
            LEFT_FINE,
            NEVER_FINE);
    static final List<Flaw> ENDS = List.of(NO_LAST, NO_FIRST, OVERSHOOT);

    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int scale = has(NEVER_FINE) ? 1 : SCALE;
        Segment fine = new Segment(scale * x0, scale * y0, scale * x1, scale * y1);
        int shift = has(LOW_CORNER) ? -1 : has(HIGH_CORNER) ? 1 : 0;
        int last = fine.major() + (has(OVERSHOOT) ? 1 : 0) - (has(NO_LAST) ? 1 : 0);
        Map<Pixel, Integer> counts = new LinkedHashMap<>();
        for (int k = has(NO_FIRST) ? 1 : 0; k <= last; k++) {
            double height = has(WHOLE_SLOPE)
                    ? k * Math.floor(Lines.slope(fine))
                    : (double) k * fine.minor() / Math.max(1, fine.major());
            Pixel at = fine.pixel(k, (int) (has(TRUNCATED) ? height : height + 0.5));
            Pixel owner = has(LEFT_FINE) || has(NEVER_FINE)
                    ? at
                    : new Pixel(SupersampledLine.owner(at.x() + shift), SupersampledLine.owner(at.y() + shift));
            counts.merge(owner, has(NEVER_FINE) ? SCALE : 1, has(UNSUMMED) ? Math::max : Integer::sum);
        }
        counts.forEach((pixel, count) -> out.plot(pixel.x(), pixel.y(), intensity(count)));
    }

    private double intensity(int count) {
        double share = (double) count / (has(NINTHS) ? SCALE * SCALE : has(UNDIVIDED) ? 1 : SCALE);
        return has(SmoothLineAlgorithm.NO_INTENSITY) ? 1 : has(WHOLE_SHARE) ? Math.floor(share) : share;
    }

    private boolean has(Flaw flaw) {
        return flaws.contains(flaw);
    }
}
