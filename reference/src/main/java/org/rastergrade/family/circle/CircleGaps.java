package org.rastergrade.family.circle;

import java.util.List;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Restriction;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.family.recurrence.Tampering;
import org.rastergrade.trace.Pixel;

/** The circles, and the parts of a circle, that programs overlook. Other mirrored figures share these mistakes. */
public final class CircleGaps {
    public static final Mistake MISSING_OCTANTS = Mistake.gap(
            "missing-octants",
            "some mirror images of the computed points are not drawn",
            "Write down every mirror image of one point, and compare them with what you plot.");
    public static final Mistake CENTER_IGNORED = Mistake.slip(
            "center-ignored",
            "the figure goes wrong when it is moved away from (0,0)",
            "Work relative to the given point, and add its x and y only as you plot.");
    public static final Mistake ZERO_RADIUS = Mistake.edge(
            "zero-radius", "a circle of radius 0 is not drawn as its centre alone", "Follow your code with r = 0.");
    public static final Mistake AXIS_PIXEL_MISSING = Mistake.slip(
            "axis-pixel-missing",
            "pixels are left out where the curve meets an axis",
            "The first and the last point must be plotted too, with all their mirror images.");
    public static final Mistake STOPS_SHORT = Mistake.slip(
            "stops-short",
            "the octant ends before it reaches the diagonal",
            "The pixel where x equals y belongs to the circle: look at your loop's condition.");
    public static final Mistake PAST_DIAGONAL = Mistake.edge(
            "past-diagonal",
            "the octant goes one step beyond the diagonal",
            "Do not step on from a point where x has reached y.");

    private CircleGaps() {}

    static List<Restriction> restrictions() {
        return List.of(
                // Declared as a part too, so that it is preferred to a step past the diagonal that shows nowhere else.
                new Restriction.WrongPart(
                        ZERO_RADIUS, (seen, pixel) -> circle(seen).r() == 0),
                new Restriction.OnInputs(ZERO_RADIUS, input -> Circle.of(input).r() == 0),
                new Restriction.MirrorImages(
                        MISSING_OCTANTS, (input, pixel) -> Circle.of(input).images(pixel)),
                new Restriction.OnInputs(
                        CENTER_IGNORED, input -> !Circle.of(input).atOrigin()),
                new Restriction.MissingPart(
                        AXIS_PIXEL_MISSING,
                        (seen, pixel) -> circle(seen).fold(pixel).x() == 0),
                new Restriction.MissingPart(STOPS_SHORT, CircleGaps::touchesDiagonal),
                new Restriction.ExtraPart(PAST_DIAGONAL, CircleGaps::followsDiagonal));
    }

    static List<WrongProgram> wrongPrograms(Tampering tampering) {
        return List.of(
                tampering.omitting(MISSING_OCTANTS.or("x and y are never exchanged"), (input, pixel) -> {
                    Circle circle = Circle.of(input);
                    return Math.abs(pixel.x() - circle.cx()) > Math.abs(pixel.y() - circle.cy());
                }),
                tampering.misreading(
                        CENTER_IGNORED.or("the centre is dropped"),
                        input -> Input.of(0, 0, Circle.of(input).r())),
                tampering.omitting(STOPS_SHORT, (input, pixel) -> {
                    Pixel point = Circle.of(input).fold(pixel);
                    return point.x() == point.y();
                }),
                tampering.omitting(
                        AXIS_PIXEL_MISSING,
                        (input, pixel) -> Circle.of(input).fold(pixel).x() == 0),
                tampering.omitting(
                        ZERO_RADIUS, (input, pixel) -> Circle.of(input).r() == 0));
    }

    private static boolean touchesDiagonal(Observation seen, Pixel pixel) {
        Pixel point = circle(seen).fold(pixel);
        return point.y() - point.x() <= 1;
    }

    /** Whether one step leads to the pixel from a drawn pixel on the diagonal. */
    private static boolean followsDiagonal(Observation seen, Pixel pixel) {
        Circle circle = circle(seen);
        Pixel point = circle.fold(pixel);
        int diagonal = point.y() - 1;
        boolean oneStepOn = point.x() == diagonal || point.x() == Math.abs(diagonal - 1);
        return oneStepOn
                && circle.images(circle.pixel(diagonal, diagonal)).stream().anyMatch(seen.drawn()::contains);
    }

    private static Circle circle(Observation seen) {
        return Circle.of(seen.input());
    }
}
