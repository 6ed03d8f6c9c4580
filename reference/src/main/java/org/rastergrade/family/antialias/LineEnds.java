package org.rastergrade.family.antialias;

import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Restriction;
import org.rastergrade.family.line.Segment;
import org.rastergrade.family.thinline.ThinLine;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/** The ends of an antialiased line, as parts of the figure that can be wrong by themselves. */
final class LineEnds {
    static final Restriction LOST = new Restriction.MissingPart(
            ThinLine.END_LOST.or("an end of the line is left out"), (seen, pixel) -> beyond(seen, pixel) >= 0);
    static final Restriction OVERSHOT = new Restriction.ExtraPart(
            ThinLine.OVERSHOOT, (seen, pixel) -> beyond(seen, pixel) == 1 && distance(seen, pixel) <= 1);

    private LineEnds() {}

    /** {@code rule} says how the line must end. */
    static Mistake misshaded(String rule) {
        return Mistake.slip("line-ends", "the ends of the line do not have the right intensities", rule);
    }

    /** How many columns a pixel lies beyond the nearer end: 0 in an end's own column, and less between the ends. */
    private static long beyond(Observation seen, Pixel pixel) {
        Segment line = Segment.of(seen.input());
        long along = line.along(pixel.x(), pixel.y());
        return Math.max(-along, along - line.major());
    }

    /** The number of steps, straight or diagonal, from a pixel to the nearer end. */
    static long distance(Observation seen, Pixel pixel) {
        Segment line = Segment.of(seen.input());
        return Math.min(
                pixel.distance(new Pixel(line.x0(), line.y0())), pixel.distance(new Pixel(line.x1(), line.y1())));
    }

    /** A correct line with the intensity of its last pixel multiplied by the factor. */
    static LineRasterizer dimmed(LineRasterizer correct, double factor) {
        return (x0, y0, x1, y1, out) -> {
            Picture picture = Picture.drawnBy(canvas -> correct.drawLine(x0, y0, x1, y1, canvas));
            for (Pixel pixel : picture.pixels()) {
                boolean last = pixel.equals(new Pixel(x1, y1));
                out.plot(pixel.x(), pixel.y(), picture.intensity(pixel) * (last ? factor : 1));
            }
        };
    }
}
