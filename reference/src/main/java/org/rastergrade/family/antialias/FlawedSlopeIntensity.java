package org.rastergrade.family.antialias;

import java.util.List;
import org.rastergrade.algorithm.Input;
import org.rastergrade.family.line.LineShape;
import org.rastergrade.family.line.Segment;
import org.rastergrade.flaw.Flaw;
import org.rastergrade.flaw.FlawModel;
import org.rastergrade.listing.SlopeIntensityLine;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Trace;

/** The pixels of a plain line, at an intensity that is worked out with any mixture of flaws. */
record FlawedSlopeIntensity(LineRasterizer path, List<Flaw> flaws) implements LineRasterizer {
    private static final Flaw UNSCALED = new Flaw(
            "intensity-scale",
            "a level line is given the intensity 1",
            "No intensity may exceed 1, so that is for the brightest line, at 45 degrees, and a level one is √2 times as dim.");
    private static final Flaw HALVED = UNSCALED.or("the length per step is divided by 2");
    private static final Flaw INVERTED = new Flaw(
            "intensity-inverted",
            "slanted lines are made dimmer",
            "Their pixels lie farther apart, so each must be brighter.");
    private static final Flaw WHOLE_SLOPE = new Flaw(
            "integer-division",
            "the slope in the intensity is a quotient of two ints",
            "Java drops the fraction unless one side of the division is a real number.");
    private static final Flaw LINEAR = new Flaw(
            "intensity-formula",
            "the intensity grows evenly with the slope",
            "It follows the length of line that one step covers: the hypotenuse of 1 and the slope.");
    private static final Flaw NO_ROOT = LINEAR.or("the square root is left out");
    private static final Flaw NO_SQUARE = LINEAR.or("the slope is not squared");
    private static final Flaw PER_PIXEL = LINEAR.or("the length is divided by the number of pixels, not of steps");
    private static final Flaw RISE_OVER_RUN = new Flaw(
            "steep-slope",
            "the slope is dy/dx even for a steep line",
            "For the intensity, divide the shorter difference by the longer.");

    static final FlawModel MODEL = new FlawModel(
            List.of(
                    SmoothLineAlgorithm.NO_INTENSITY,
                    UNSCALED,
                    INVERTED,
                    WHOLE_SLOPE,
                    RISE_OVER_RUN,
                    LINEAR,
                    NO_ROOT,
                    NO_SQUARE,
                    PER_PIXEL,
                    HALVED),
            flaws -> new FlawedSlopeIntensity(new SlopeIntensityLine(), flaws));

    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        double intensity = intensity(new Segment(x0, y0, x1, y1));
        Trace plain = new LineShape().run(path, Input.of(x0, y0, x1, y1));
        plain.pixels().forEach(pixel -> out.plot(pixel.x(), pixel.y(), intensity));
    }

    private double intensity(Segment line) {
        double slope = flaws.contains(RISE_OVER_RUN) && line.steep() && line.minor() > 0
                ? 1 / Lines.slope(line)
                : Lines.slope(line);
        slope = flaws.contains(WHOLE_SLOPE) ? Math.floor(slope + 1e-9) : slope;
        double length = flaws.contains(LINEAR)
                ? 1 + (Math.sqrt(2) - 1) * slope
                : Math.sqrt(1 + (flaws.contains(NO_SQUARE) ? slope : slope * slope));
        length *= flaws.contains(PER_PIXEL) ? line.major() / (line.major() + 1.0) : 1;
        double intensity = flaws.contains(INVERTED)
                ? 1 / length
                : length / (flaws.contains(UNSCALED) ? 1 : flaws.contains(HALVED) ? 2 : Math.sqrt(2));
        return flaws.contains(SmoothLineAlgorithm.NO_INTENSITY)
                ? 1
                : flaws.contains(NO_ROOT) ? intensity * intensity : intensity;
    }
}
