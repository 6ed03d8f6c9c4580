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
import org.rastergrade.trace.Picture;

/** The line at one intensity with any mixture of mistakes, which {@code thin} holds. */
record FlawedSlopeIntensity(ThinLine thin, Guide guide) implements LineRasterizer {
    private static final double ROOT_2 = Math.sqrt(2);

    private static final Mistake UNSCALED = Mistake.slip(
            "intensity-scale",
            "a level line is given the intensity 1, and others more",
            "The intensity 1 is for the brightest line, at 45 degrees, and a level one is √2 times as dim.");
    private static final Mistake HALVED = UNSCALED.or("the length per step is divided by 2");
    private static final Mistake INVERTED = Mistake.slip(
            "intensity-inverted",
            "slanted lines are made dimmer",
            "Their pixels lie farther apart, so each must be brighter.");
    private static final Mistake WHOLE_SLOPE =
            ThinLine.INTEGER_SLOPE.or("the slope in the intensity is cut to a whole number");
    private static final Mistake RISE_OVER_RUN = Mistake.slip(
            "steep-slope",
            "steep lines get a wrong intensity",
            "For the slope in it, divide the shorter difference by the longer.");
    private static final Mistake LINEAR = Mistake.slip(
            "intensity-formula",
            "the intensity grows evenly with the slope",
            "It follows the length of line that one step covers: the hypotenuse of 1 and the slope.");
    private static final Mistake NO_ROOT = LINEAR.or("the square root is left out of the intensity");
    private static final Mistake NO_SQUARE = LINEAR.or("the slope in the intensity is not squared");
    private static final Mistake PER_PIXEL = LINEAR.or("the length is divided by the number of pixels, not of steps");
    private static final Mistake OTHER_FORMULA = Mistake.gap(
            LINEAR.id(), "each line has one intensity, but not the one that its slope calls for", LINEAR.advice());

    static final List<Mistake> INTENSITY_MISTAKES = List.of(
            SmoothLineAlgorithm.NO_INTENSITY,
            UNSCALED,
            HALVED,
            INVERTED,
            WHOLE_SLOPE,
            RISE_OVER_RUN,
            LINEAR,
            NO_ROOT,
            NO_SQUARE,
            PER_PIXEL,
            OTHER_FORMULA);

    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        Segment line = new Segment(x0, y0, x1, y1);
        double intensity = intensity(line);
        for (ThinLine.ThinStep step : thin.steps(line)) {
            List<List<ShadedPixel>> candidates = new ArrayList<>();
            step.choices().forEach(pixel -> candidates.add(List.of(new ShadedPixel(pixel, intensity))));
            guide.plotNearest(candidates, out);
        }
    }

    private double intensity(Segment line) {
        if (has(SmoothLineAlgorithm.NO_INTENSITY)) {
            return 1;
        }
        if (has(OTHER_FORMULA) || (has(RISE_OVER_RUN) && line.steep())) {
            Picture drawn = guide.drawn();
            return drawn.isEmpty() ? 0.5 : drawn.intensity(drawn.pixels().get(0));
        }
        double length = lengthPerStep(line);
        if (has(INVERTED)) {
            return 1 / length;
        }
        if (has(NO_ROOT)) {
            return length * length / 2;
        }
        return has(UNSCALED) ? length : length / (has(HALVED) ? 2 : ROOT_2);
    }

    private double lengthPerStep(Segment line) {
        double slope = has(WHOLE_SLOPE) ? Math.floor(ThinLine.slope(line)) : ThinLine.slope(line);
        if (has(LINEAR)) {
            return 1 + (ROOT_2 - 1) * slope;
        }
        double length = Math.sqrt(1 + (has(NO_SQUARE) ? slope : slope * slope));
        return has(PER_PIXEL) ? length * line.major() / (line.major() + 1) : length;
    }

    private boolean has(Mistake flaw) {
        return thin.flaws().contains(flaw);
    }
}
