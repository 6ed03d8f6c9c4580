package org.rastergrade.family.line;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Restriction;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/** The kinds of line that programs overlook. */
public final class LineGaps {
    public static final Mistake NEGATIVE_DIRECTION = Mistake.gap(
            "negative-direction",
            "some lines in which x or y falls are not handled",
            "Take the size of each difference for the arithmetic, and its sign for the step.");
    public static final Mistake STEEP_SLOPE = Mistake.gap(
            "steep-slope",
            "steep lines are not handled",
            "The longer axis must drive the loop: where |dy| > |dx|, x and y trade places.");
    public static final Mistake SHALLOW_SLOPE = Mistake.gap(
            "steep-slope",
            "steep lines are handled, but shallow ones are not",
            "The longer axis must drive the loop: compare your two cases.");
    public static final Mistake SLOPE_BOUNDARY = Mistake.slip(
            "slope-boundary",
            "level, vertical or diagonal lines go wrong, unlike the lines beside them",
            "Check each < and > that picks a case, and any division.");
    public static final Mistake ZERO_LENGTH = Mistake.edge(
            "zero-length",
            "a line whose ends coincide is not drawn as that one pixel",
            "Follow your code with dx = dy = 0.");
    /** For figures of any kind. */
    public static final Restriction NEGATIVE_PIXELS_LOST = new Restriction.MissingPart(
            Mistake.slip(
                    "negative-coordinates", "pixels with negative coordinates are left out", "Those pixels count too."),
            (seen, pixel) -> pixel.x() < 0 || pixel.y() < 0);

    public static final Mistake NEGATIVE_COORDINATES = Mistake.slip(
            "negative-coordinates", "lines with negative coordinates are not handled", "Those pixels count too.");
    public static final Mistake ENDPOINT_MISSING = Mistake.slip(
            "endpoint-missing",
            "an end of the line is left out",
            "A line of n steps has n + 1 pixels: look at your loop's bounds, and at where in the loop you plot.");
    public static final Mistake PAST_ENDPOINT = Mistake.edge(
            "past-endpoint", "the line goes one step beyond its end", "Count the passes of your loop on a short line.");

    private LineGaps() {}

    /** The restrictions for a shape whose input holds one line. */
    public static List<Restriction> of(Function<Input, Segment> line) {
        List<Restriction> all = new ArrayList<>();
        for (int octant = 2; octant < 8; octant++) {
            int closed = octant;
            all.add(on(NEGATIVE_DIRECTION, line, each -> falls(each) && touches(each, closed)));
        }
        all.add(on(NEGATIVE_DIRECTION, line, LineGaps::falls));
        all.add(on(STEEP_SLOPE, line, each -> Math.abs(rise(each)) >= Math.abs(run(each))));
        all.add(on(SHALLOW_SLOPE, line, each -> Math.abs(rise(each)) <= Math.abs(run(each))));
        for (int octant = 0; octant < 8; octant += 2) {
            Segment axis = Segment.into(octant, 0, 0, 1, 0);
            Segment diagonal = Segment.into(octant, 0, 0, 1, 1);
            all.add(on(SLOPE_BOUNDARY, line, each -> each.onBoundary() && runsAlong(each, axis)));
            all.add(on(SLOPE_BOUNDARY, line, each -> each.onBoundary() && runsAlong(each, diagonal)));
        }
        // Declared as a part too, so that it is preferred to a mistake at the ends that shows nowhere else.
        all.add(new Restriction.WrongPart(
                ZERO_LENGTH, (seen, pixel) -> line.apply(seen.input()).major() == 0));
        all.add(on(ZERO_LENGTH, line, each -> each.major() == 0));
        all.add(on(
                NEGATIVE_COORDINATES,
                line,
                each -> Math.min(Math.min(each.x0(), each.x1()), Math.min(each.y0(), each.y1())) < 0));
        return all;
    }

    /** The restrictions for a loop that takes one step too few or too many. */
    public static List<Restriction> atEnds(Function<Input, Segment> line) {
        return List.of(
                new Restriction.MissingPart(
                        ENDPOINT_MISSING, (seen, pixel) -> stepsPastEnd(line.apply(seen.input()), pixel) == 0),
                new Restriction.ExtraPart(
                        PAST_ENDPOINT, (seen, pixel) -> continuesEnd(line.apply(seen.input()), pixel, seen.drawn())));
    }

    private static int stepsPastEnd(Segment line, Pixel pixel) {
        int along = line.along(pixel.x(), pixel.y());
        return Math.max(-along, along - line.major());
    }

    /** A single point has no direction, so any of its neighbours continues it. */
    private static boolean continuesEnd(Segment line, Pixel pixel, Picture drawn) {
        for (int x = -1; x <= 1; x++) {
            for (int y = -1; y <= 1; y++) {
                Pixel end = new Pixel(pixel.x() + x, pixel.y() + y);
                if (drawn.contains(end) && stepsPastEnd(line, end) == 0) {
                    return line.major() == 0 || stepsPastEnd(line, pixel) == 1;
                }
            }
        }
        return false;
    }

    private static Restriction on(Mistake mistake, Function<Input, Segment> line, Predicate<Segment> test) {
        return new Restriction.OnInputs(mistake, input -> test.test(line.apply(input)));
    }

    private static boolean falls(Segment line) {
        return run(line) < 0 || rise(line) < 0;
    }

    /** Whether the line points into the octant, or along one of its borders. */
    private static boolean touches(Segment line, int octant) {
        Segment inside = Segment.into(octant, 0, 0, 2, 1);
        int along = inside.along(run(line), rise(line));
        int across = inside.across(run(line), rise(line));
        return across >= 0 && along >= across;
    }

    /** A single point lies on every border. */
    private static boolean runsAlong(Segment line, Segment direction) {
        return line.major() == 0
                || (Integer.signum(run(line)) == run(direction) && Integer.signum(rise(line)) == rise(direction));
    }

    private static int run(Segment line) {
        return line.x1() - line.x0();
    }

    private static int rise(Segment line) {
        return line.y1() - line.y0();
    }
}
