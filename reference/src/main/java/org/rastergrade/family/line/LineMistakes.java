package org.rastergrade.family.line;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Model;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.family.recurrence.PlainModels;
import org.rastergrade.family.recurrence.Tampering;

/** The models and the wrong programs that every way of drawing a plain line shares. */
final class LineMistakes {
    private static final Mistake TRANSPOSED = Mistake.slip(
            "steep-slope",
            "pixels are plotted with x and y exchanged",
            "Where x and y trade places for a steep line, they must trade back in the plot.");
    private static final Mistake FROM_ORIGIN = Mistake.slip(
            "start-ignored", "the line is drawn from (0,0)", "Check how the starting point enters your arithmetic.");

    private LineMistakes() {}

    /** The method's own models, and then the shared ones. */
    static List<Model> models(Algorithm algorithm, Model... own) {
        List<Model> models = new ArrayList<>(List.of(own));
        models.add(PlainModels.missedEnd());
        models.add(PlainModels.misreadInput(TRANSPOSED, algorithm, input -> {
            Segment line = Segment.of(input);
            return new Segment(line.y0(), line.x0(), line.y1(), line.x1()).input();
        }));
        models.add(PlainModels.misreadInput(FROM_ORIGIN, algorithm, input -> {
            Segment line = Segment.of(input);
            return new Segment(0, 0, line.x1() - line.x0(), line.y1() - line.y0()).input();
        }));
        return models;
    }

    static List<WrongProgram> wrongPrograms(Tampering tampering) {
        return List.of(
                tampering.misreading(LineGaps.NEGATIVE_DIRECTION.or("x and y can only rise"), input -> {
                    Segment line = Segment.of(input);
                    return Segment.into(line.steep() ? 1 : 0, line.x0(), line.y0(), line.major(), line.minor())
                            .input();
                }),
                tampering.misreading(LineGaps.NEGATIVE_DIRECTION.or("y can only rise"), input -> {
                    Segment line = Segment.of(input);
                    return new Segment(line.x0(), line.y0(), line.x1(), line.y0() + Math.abs(line.y1() - line.y0()))
                            .input();
                }),
                tampering.misreading(LineGaps.STEEP_SLOPE.or("x always drives the loop"), input -> {
                    Segment line = Segment.of(input);
                    return line.steep()
                            ? Segment.into(line.octant(), line.x0(), line.y0(), line.minor(), line.minor())
                                    .input()
                            : input;
                }),
                tampering.drawing(
                        PlainModels.NEVER_ENDS.or("the loop misses the end of a backward line"), (input, out) -> {
                            tampering.drawRightly(input, out);
                            Segment line = Segment.of(input);
                            for (int x = line.x1(); line.sx() < 0; x--) {
                                out.plot(x, line.y1());
                            }
                        }),
                omitting(
                        tampering,
                        LineGaps.ENDPOINT_MISSING.or("the last pixel is left out"),
                        (line, along) -> along == line.major()),
                omitting(
                        tampering,
                        LineGaps.ENDPOINT_MISSING.or("the first pixel is left out"),
                        (line, along) -> along == 0),
                omitting(
                        tampering,
                        LineGaps.SLOPE_BOUNDARY.or("a slope of 1 falls between the branches"),
                        (line, along) -> line.minor() == line.major() && line.major() > 0),
                omitting(
                        tampering,
                        LineGaps.SLOPE_BOUNDARY.or("a vertical line falls between the branches"),
                        (line, along) -> line.steep() && line.minor() == 0),
                omitting(tampering, LineGaps.ZERO_LENGTH, (line, along) -> line.major() == 0));
    }

    private static WrongProgram omitting(Tampering tampering, Mistake mistake, BiPredicate<Segment, Integer> omitted) {
        return tampering.omitting(mistake, (input, pixel) -> {
            Segment line = Segment.of(input);
            return omitted.test(line, line.along(pixel.x(), pixel.y()));
        });
    }
}
