package org.rastergrade.family.antialias;

import java.util.List;
import java.util.function.Predicate;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.family.line.Segment;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.trace.Picture;

/** The mistakes that any antialiased line may have, made by spoiling a correct one. */
final class LineMistakes {
    private LineMistakes() {}

    static List<WrongProgram> of(LineRasterizer correct) {
        LineRasterizer bytes = (x0, y0, x1, y1, out) -> {
            Picture picture = Picture.drawnBy(canvas -> correct.drawLine(x0, y0, x1, y1, canvas));
            picture.pixels()
                    .forEach(pixel -> out.plot(pixel.x(), pixel.y(), ByteScale.FULL * picture.intensity(pixel)));
        };
        LineRasterizer alwaysRising =
                (x0, y0, x1, y1, out) -> correct.drawLine(x0, y0, x1, y0 + Math.abs(y1 - y0), out);
        LineRasterizer leftSwapped = (x0, y0, x1, y1, out) -> {
            if (new Segment(x0, y0, x1, y1).steep()) {
                correct.drawLine(y0, x0, y1, x1, out);
            } else {
                correct.drawLine(x0, y0, x1, y1, out);
            }
        };
        return List.of(
                ByteScale.FLAW.in(bytes),
                new WrongProgram("negative-direction", "y always rises", LineTraits.SIGNS, alwaysRising),
                new WrongProgram(
                        "negative-direction",
                        "lines that run to the left are not drawn",
                        LineTraits.SIGNS,
                        skipping(correct, line -> line.sx() < 0)),
                new WrongProgram("steep-slope", "x and y are not swapped back", LineTraits.AXES, leftSwapped),
                new WrongProgram(
                        "slope-boundary",
                        "lines at 45 degrees are not drawn",
                        LineTraits.CASES,
                        skipping(correct, line -> line.minor() > 0 && line.minor() == line.major())),
                new WrongProgram(
                        "zero-length",
                        "a single point is not drawn",
                        LineTraits.POINT,
                        skipping(correct, line -> line.major() == 0)),
                new WrongProgram(
                        "negative-coordinates",
                        "lines with negative coordinates are not drawn",
                        LineTraits.FLOOR,
                        skipping(correct, Lines::negative)));
    }

    private static LineRasterizer skipping(LineRasterizer correct, Predicate<Segment> skipped) {
        return (x0, y0, x1, y1, out) -> {
            if (!skipped.test(new Segment(x0, y0, x1, y1))) {
                correct.drawLine(x0, y0, x1, y1, out);
            }
        };
    }
}
