package org.rastergrade.family.antialias;

import java.util.ArrayList;
import java.util.List;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.family.line.Segment;
import org.rastergrade.family.thinline.ThinLine;
import org.rastergrade.listing.LineRectangle;
import org.rastergrade.proof.Guide;
import org.rastergrade.proof.ShadedPixel;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/** The line by area with any mixture of mistakes. */
record FlawedCoverage(List<Mistake> flaws, Guide guide) implements LineRasterizer {
    /** A grid of 4 × 4 samples is out by no more than this. */
    private static final double NEARLY = 0.135;

    private static final double SLIVER = 0.04;
    private static final double ROUNDING_ERROR = 1e-9;

    private static final Mistake THIN = Mistake.slip(
            "band-width",
            "the width is measured along the pixel grid",
            "The rectangle is 1 wide at right angles to the line: half a pixel on each side.");
    private static final Mistake DOUBLE = THIN.or("the rectangle reaches a whole pixel to each side");
    private static final Mistake UNNORMALISED = THIN.or("the rectangle's width is divided by its length");
    private static final Mistake CORNERED = Mistake.slip(
            "pixel-center",
            "a pixel's square is taken to start at (x, y)",
            "That point is its centre, and the square reaches half a pixel each way.");
    private static final Mistake NEAREST_ONLY = Mistake.gap(
            "pixels-missed",
            "only the nearest pixel of each column is plotted",
            "The rectangle covers parts of up to four pixels in a column.");
    private static final Mistake PAIR_ONLY =
            Mistake.slip(NEAREST_ONLY.id(), "only two pixels of each column are plotted", NEAREST_ONLY.advice());
    private static final Mistake BY_DISTANCE = Mistake.slip(
            "distance-not-area",
            "the intensity falls evenly with the distance from the line",
            "That equals the covered area only for level and vertical lines.");
    private static final Mistake BY_HEIGHT =
            Mistake.gap(BY_DISTANCE.id(), "two pixels per column share an intensity of 1", BY_DISTANCE.advice());
    private static final Mistake WHOLE_SHARE = ThinLine.INTEGER_SLOPE.or(
            "only wholly covered pixels are plotted, as if the share were cut to a whole number");
    private static final Mistake TWICE_THE_AREA = Mistake.slip(
            "intensity-scale",
            "each intensity is twice the covered area",
            "Try your formula for the area on a whole square.");
    private static final Mistake CORNER_SAMPLE = Mistake.slip(
            "integer-division",
            "every sample of a pixel is taken at its lowest corner",
            "Look at the offsets of your samples: dividing one integer by another drops the fraction.");
    private static final Mistake ONE_SAMPLE =
            SmoothLineAlgorithm.NO_INTENSITY.or("a pixel is fully on whenever its centre is covered");
    private static final Mistake FOUR_SAMPLES = Mistake.slip(
            "imprecise",
            "the area is estimated from 2 × 2 samples",
            "Take the grid of samples that the statement describes, or work the area out exactly.");
    private static final Mistake NINE_SAMPLES = FOUR_SAMPLES.or("the area is estimated from 3 × 3 samples");
    private static final Mistake IMPRECISE =
            FOUR_SAMPLES.or("the intensities are near the covered areas, but not near enough");

    static final List<List<Mistake>> PARTS = List.of(
            // Too wide a rectangle fills the nearest pixels, and so would pass for a plain line.
            List.of(THIN, DOUBLE, UNNORMALISED, NEAREST_ONLY, PAIR_ONLY),
            List.of(CORNERED),
            List.of(
                    BY_DISTANCE,
                    BY_HEIGHT,
                    SmoothLineAlgorithm.NO_INTENSITY,
                    WHOLE_SHARE,
                    TWICE_THE_AREA,
                    CORNER_SAMPLE,
                    ONE_SAMPLE,
                    FOUR_SAMPLES,
                    NINE_SAMPLES,
                    IMPRECISE));

    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        Segment line = new Segment(x0, y0, x1, y1);
        if (has(IMPRECISE)) {
            SmoothLineAlgorithm.plotScaled(guide.within(NEARLY, Picture.drawnBy(exact -> draw(line, exact))), 1, out);
        } else {
            draw(line, out);
        }
    }

    private void draw(Segment line, Plotter out) {
        LineRectangle rectangle = LineRectangle.around(line.x0(), line.y0(), line.x1(), line.y1(), width(line));
        for (int along = -1; along <= line.major() + 1; along++) {
            double height = along * ThinLine.slope(line);
            for (int across = (int) Math.round(height) - 2; across <= Math.round(height) + 2; across++) {
                Pixel pixel = line.pixel(along, across);
                double distance = Math.abs(across - height);
                if ((has(NEAREST_ONLY) && distance > 0.5 + ROUNDING_ERROR)
                        || (has(PAIR_ONLY) && distance > 1 + ROUNDING_ERROR)) {
                    continue;
                }
                List<List<ShadedPixel>> candidates = new ArrayList<>();
                for (double intensity : intensities(line, rectangle, pixel)) {
                    candidates.add(List.of(new ShadedPixel(pixel, intensity)));
                }
                // A program may keep to the box between the ends, and may take either of two pixels that are equally
                // far.
                boolean outside = along < 0 || along > line.major() || across < 0 || across > line.minor();
                boolean tied = (has(NEAREST_ONLY) && distance > 0.5 - ROUNDING_ERROR)
                        || (has(PAIR_ONLY) && distance > 1 - ROUNDING_ERROR);
                if (!(outside || tied) || guide.drawn().contains(pixel)) {
                    guide.plotNearest(candidates, out);
                }
            }
        }
    }

    private double width(Segment line) {
        double stretch = Math.hypot(1, ThinLine.slope(line));
        if (has(UNNORMALISED)) {
            return 1 / Math.max(1, line.major() * stretch);
        }
        if (has(THIN) || has(BY_HEIGHT)) {
            return 1 / stretch;
        }
        return has(DOUBLE) ? 2 : 1;
    }

    /** There are two where a rounding error can decide. */
    private double[] intensities(Segment line, LineRectangle rectangle, Pixel pixel) {
        double shift = (has(CORNERED) ? 0.5 : 0) - (has(CORNER_SAMPLE) ? 0.5 : 0);
        double x = pixel.x() + shift;
        double y = pixel.y() + shift;
        if (has(BY_DISTANCE) || has(BY_HEIGHT)) {
            double faded = Math.max(0, 1 - Math.abs(rectangle.across(x, y)) / width(line));
            return new double[] {Math.abs(rectangle.along(x, y)) > rectangle.halfLength() ? 0 : faded};
        }
        int samples = samplesPerSide();
        if (samples > 0) {
            return new double[] {
                sampled(rectangle, x, y, samples, ROUNDING_ERROR), sampled(rectangle, x, y, samples, -ROUNDING_ERROR)
            };
        }
        double area = rectangle.areaInSquare(x, y);
        // Samples can miss a sliver, whether it is covered or bare.
        if (has(SmoothLineAlgorithm.NO_INTENSITY)) {
            return new double[] {Math.ceil(area), Math.ceil(Math.max(0, area - SLIVER))};
        }
        if (has(WHOLE_SHARE)) {
            return new double[] {Math.floor(area + ROUNDING_ERROR), Math.floor(area + SLIVER)};
        }
        return new double[] {has(TWICE_THE_AREA) ? 2 * area : area};
    }

    private int samplesPerSide() {
        if (has(ONE_SAMPLE) || has(CORNER_SAMPLE)) {
            return 1;
        }
        if (has(FOUR_SAMPLES)) {
            return 2;
        }
        return has(NINE_SAMPLES) ? 3 : 0;
    }

    /** The share of n × n evenly spread points of a square that lie in the rectangle, grown by the margin. */
    private static double sampled(LineRectangle rectangle, double x, double y, int n, double margin) {
        int inside = 0;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                double sampleX = x - 0.5 + (i + 0.5) / n;
                double sampleY = y - 0.5 + (j + 0.5) / n;
                if (Math.abs(rectangle.across(sampleX, sampleY)) <= rectangle.halfWidth() + margin
                        && Math.abs(rectangle.along(sampleX, sampleY)) <= rectangle.halfLength() + margin) {
                    inside++;
                }
            }
        }
        return (double) inside / (n * n);
    }

    private boolean has(Mistake flaw) {
        return flaws.contains(flaw);
    }
}
