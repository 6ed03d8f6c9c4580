package org.rastergrade.family.thinline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.family.line.LinePixels;
import org.rastergrade.family.line.Segment;
import org.rastergrade.trace.Pixel;

/**
 * A thin line with any of the mistakes that do not depend on its method.
 *
 * @param plainDda whether both coordinates are real numbers, and a single point is no special case
 */
public record ThinLine(List<Mistake> flaws, Direction direction, boolean plainDda) {
    public static final Mistake END_LOST = Mistake.slip(
            "endpoint-missing",
            "one end of the line is left out",
            "Both ends belong to the line: look at your loop's bounds.");
    public static final Mistake OVERSHOOT =
            Mistake.edge("past-endpoint", "the line goes one step beyond an end", "Look at your loop's bounds.");
    public static final Mistake INTEGER_SLOPE = Mistake.slip(
            "integer-division",
            "the slope is cut to a whole number",
            "Dividing one integer by another drops the fraction.");
    public static final Mistake CAST = Mistake.slip(
            "truncation",
            "coordinates lose their fractions instead of being rounded",
            "Each step takes the pixel that is nearest to the true line.");
    private static final Mistake BOTH_ENDS_LOST = END_LOST.or("both ends of the line are left out");
    private static final Mistake FLOOR = CAST.or("coordinates are rounded down");
    private static final Mistake CAST_OF_OFFSET = CAST.or("the distance from an end loses its fraction");
    private static final Mistake CAST_AFTER_HALF = Mistake.slip(
            "truncation",
            "negative coordinates are rounded the wrong way",
            "Adding 0.5 and casting rounds positive numbers only, because a cast moves toward zero.");
    private static final Mistake STRAYS = Mistake.slip(
            "line-strays",
            "some steps land one pixel beside the nearest",
            "Check how your line routine starts, and when it moves on the shorter axis.");

    public static final List<Mistake> END_MISTAKES = List.of(END_LOST, BOTH_ENDS_LOST, OVERSHOOT);

    /** Those that keep each step in its own column, and say exactly where it goes. */
    public static final List<Mistake> ROUNDING_MISTAKES = List.of(INTEGER_SLOPE, CAST, FLOOR, CAST_OF_OFFSET);

    /** The last of these fits many drawings, so a model lists them after its own. */
    public static final List<Mistake> PATH_MISTAKES =
            List.of(INTEGER_SLOPE, CAST, FLOOR, CAST_OF_OFFSET, CAST_AFTER_HALF, STRAYS);

    public static final ThinLine CORRECT = new ThinLine(List.of(), Direction.FORWARD, false);

    /** The end from which a program walks. */
    public enum Direction {
        FORWARD,
        BACKWARD,
        RISING
    }

    /**
     * One step of the line.
     *
     * @param along counts from the line's start, whichever way it is walked
     * @param choices the pixels of which the step takes one; there are two at a tie
     */
    public record ThinStep(int along, List<Pixel> choices) {}

    /** The ways of writing a line routine in which these mistakes show differently. */
    public static List<ThinLine> styles(List<Mistake> flaws) {
        boolean directionShows =
                !Collections.disjoint(flaws, List.of(END_LOST, OVERSHOOT, INTEGER_SLOPE, CAST_OF_OFFSET));
        boolean ddaShows = !Collections.disjoint(
                flaws, List.of(END_LOST, BOTH_ENDS_LOST, OVERSHOOT, INTEGER_SLOPE, CAST_AFTER_HALF));
        List<ThinLine> styles = new ArrayList<>();
        for (Direction direction : directionShows ? List.of(Direction.values()) : List.of(Direction.FORWARD)) {
            styles.add(new ThinLine(flaws, direction, false));
            if (ddaShows) {
                styles.add(new ThinLine(flaws, direction, true));
            }
        }
        return styles;
    }

    public List<ThinStep> steps(Segment line) {
        if (line.major() == 0 && !plainDda) {
            return List.of(new ThinStep(0, List.of(line.pixel(0, 0))));
        }
        boolean falls = (line.steep() ? line.sy() : line.sx()) < 0;
        boolean reversed = direction == Direction.BACKWARD || (direction == Direction.RISING && falls);
        Segment walked = reversed ? line.reversed() : line;
        double slope = has(INTEGER_SLOPE) ? wholeSlope(line) : slope(line);
        double drift = LinePixels.floatDrift(line);
        int last = line.major() + (has(OVERSHOOT) ? 1 : 0) - (has(END_LOST) || has(BOTH_ENDS_LOST) ? 1 : 0);
        List<ThinStep> steps = new ArrayList<>();
        for (int k = has(BOTH_ENDS_LOST) ? 1 : 0; k <= last; k++) {
            steps.add(new ThinStep(reversed ? line.major() - k : k, choices(walked, k, k * slope, drift)));
        }
        return steps;
    }

    /** From 0 to 1: the change on the shorter axis for one step on the longer. */
    public static double slope(Segment line) {
        return line.major() == 0 ? 0 : (double) line.minor() / line.major();
    }

    /** It throws for a single point, as the programs with this mistake do. */
    private static int wholeSlope(Segment line) {
        return line.minor() / line.major();
    }

    private List<Pixel> choices(Segment line, int along, double across, double drift) {
        if (has(STRAYS) && along > 0) {
            int nearest = (int) Math.round(across);
            return List.of(line.pixel(along, nearest + 1), line.pixel(along, nearest), line.pixel(along, nearest - 1));
        }
        Pixel high = rounded(line, along, across + drift);
        Pixel low = rounded(line, along, across - drift);
        if (high.equals(low)) {
            return List.of(high);
        }
        return rounded(line, along, across).equals(high) ? List.of(high, low) : List.of(low, high);
    }

    private Pixel rounded(Segment line, int along, double across) {
        Pixel base = line.pixel(along, 0);
        if (has(CAST_OF_OFFSET)) {
            return line.pixel(along, (int) across);
        }
        if (!has(CAST) && !has(FLOOR) && !has(CAST_AFTER_HALF)) {
            return line.pixel(along, (int) Math.round(across));
        }
        return line.steep()
                ? new Pixel(whole(base.x() + line.sx() * across), plainDda ? whole(base.y()) : base.y())
                : new Pixel(plainDda ? whole(base.x()) : base.x(), whole(base.y() + line.sy() * across));
    }

    private int whole(double coordinate) {
        if (has(FLOOR)) {
            return (int) Math.floor(coordinate);
        }
        return (int) (has(CAST_AFTER_HALF) ? coordinate + 0.5 : coordinate);
    }

    private boolean has(Mistake flaw) {
        return flaws.contains(flaw);
    }
}
