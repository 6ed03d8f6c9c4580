package org.rastergrade.family.antialias;

import java.util.List;
import org.rastergrade.family.line.Segment;
import org.rastergrade.flaw.Flaw;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Pixel;

/** The line by area with any mixture of flaws. */
record FlawedCoverage(List<Flaw> flaws) implements LineRasterizer {
    static final String END_RULE =
            "The rectangle reaches half a pixel beyond each end, and is cut off square to the line.";

    private static final Flaw THIN = new Flaw(
            "band-width",
            "the width is measured along the pixel grid",
            "The rectangle is 1 wide at right angles to the line: half a pixel on each side.");
    private static final Flaw DOUBLE = THIN.or("the rectangle reaches a whole pixel to each side");
    private static final Flaw UNNORMALISED = THIN.or("the direction is not scaled to a length of 1");
    private static final Flaw CORNERED = new Flaw(
            "pixel-center",
            "a pixel's square is taken to start at (x, y)",
            "That point is its centre, and the square reaches half a pixel each way.");
    private static final Flaw BY_DISTANCE = new Flaw(
            "distance-not-area",
            "the intensity falls evenly with the distance from the line",
            "That equals the covered area only for level and vertical lines.");
    private static final Flaw BY_HEIGHT = BY_DISTANCE.or("two pixels per column share an intensity of 1");
    private static final Flaw ONE_SAMPLE =
            SmoothLineAlgorithm.NO_INTENSITY.or("a pixel is fully on whenever its centre is covered");
    private static final Flaw FOUR_SAMPLES = new Flaw(
            "imprecise", "the area is estimated from 2 × 2 samples", "Take far more, or work the area out exactly.");
    private static final Flaw NINE_SAMPLES = FOUR_SAMPLES.or("the area is estimated from about 3 × 3 samples");
    private static final Flaw SIXTEEN_SAMPLES = FOUR_SAMPLES.or("the area is estimated from about 4 × 4 samples");
    private static final Flaw WHOLE_SHARE = new Flaw(
            "integer-division",
            "the covered share is cut to a whole number",
            "Java drops the fraction unless one side of the division is a real number.");
    private static final Flaw NEAREST_ONLY = new Flaw(
            "pixels-missed",
            "only the nearest pixel of each column is visited",
            "The rectangle covers parts of up to four pixels in a column.");
    private static final Flaw PAIR_ONLY = NEAREST_ONLY.or("only two pixels of each column are visited");
    private static final Flaw FLUSH =
            new Flaw("line-ends", "the rectangle stops at the centres of the end pixels", END_RULE);
    private static final Flaw LONG = FLUSH.or("the rectangle reaches a whole pixel beyond each end");
    private static final Flaw ENDLESS = FLUSH.or("the rectangle is not cut off at its ends");

    static final List<Flaw> BODY = List.of(
            THIN,
            DOUBLE,
            CORNERED,
            BY_DISTANCE,
            BY_HEIGHT,
            SmoothLineAlgorithm.NO_INTENSITY,
            ONE_SAMPLE,
            WHOLE_SHARE,
            UNNORMALISED,
            NEAREST_ONLY,
            PAIR_ONLY,
            FOUR_SAMPLES,
            NINE_SAMPLES,
            SIXTEEN_SAMPLES);
    static final List<Flaw> ENDS = List.of(FLUSH, ENDLESS, LONG);

    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        Segment line = new Segment(x0, y0, x1, y1);
        double slope = Lines.slope(line);
        double stretch = Math.sqrt(1 + slope * slope);
        double halfWidth = (has(DOUBLE) ? 1 : 0.5)
                / (has(THIN) ? stretch : has(UNNORMALISED) ? Math.max(1, line.major() * stretch) : 1);
        Band band = Band.around(x0, y0, x1, y1, has(FLUSH) ? 0 : has(LONG) ? 1 : has(ENDLESS) ? 4 : 0.5, halfWidth);

        int reach = has(DOUBLE) || has(CORNERED) ? 2 : 1;
        for (int along = -1; along <= line.major() + 1; along++) {
            double height = along * slope;
            int low = (int)
                    (has(PAIR_ONLY) ? Math.floor(height + 1e-9) : Math.round(height) - (has(NEAREST_ONLY) ? 0 : reach));
            int high = low + (has(PAIR_ONLY) ? 1 : has(NEAREST_ONLY) ? 0 : 2 * reach);
            for (int across = low; across <= high; across++) {

                Pixel pixel = line.pixel(along, across);
                out.plot(pixel.x(), pixel.y(), shade(share(band, pixel, stretch)));
            }
        }
    }

    private double share(Band band, Pixel pixel, double stretch) {
        double x = pixel.x() + (has(CORNERED) ? 0.5 : 0);
        double y = pixel.y() + (has(CORNERED) ? 0.5 : 0);
        if (has(BY_DISTANCE) || has(BY_HEIGHT)) {
            double distance = Math.abs(band.across(x, y)) * (has(BY_HEIGHT) ? stretch : 1);
            return Math.abs(band.along(x, y)) > band.halfLength() + 1e-9 ? 0 : Math.max(0, 1 - distance);
        }
        int samples =
                has(ONE_SAMPLE) ? 1 : has(FOUR_SAMPLES) ? 2 : has(NINE_SAMPLES) ? 3 : has(SIXTEEN_SAMPLES) ? 4 : 0;
        return samples > 0 ? band.sampledInSquare(x, y, samples) : band.areaInSquare(x, y);
    }

    private double shade(double share) {
        return has(SmoothLineAlgorithm.NO_INTENSITY)
                ? Math.ceil(share - 1e-9)
                : has(WHOLE_SHARE) ? Math.floor(share + 1e-9) : share;
    }

    private boolean has(Flaw flaw) {
        return flaws.contains(flaw);
    }
}
