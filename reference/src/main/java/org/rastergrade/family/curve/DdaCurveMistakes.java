package org.rastergrade.family.curve;

import java.util.List;
import java.util.function.DoublePredicate;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Restriction;
import org.rastergrade.family.line.LineGaps;
import org.rastergrade.family.rounding.RoundingMistakes;

/** What goes wrong in the DDA curve. */
final class DdaCurveMistakes {
    static final Mistake NEVER_STEEP = Mistake.gap(
            "steep-slope",
            "x takes the unit step everywhere",
            "Where the slope is beyond 1 in size, y must take the unit step.");
    static final Mistake SIGNED_TEST = Mistake.slip(
            "negative-direction", "a steep fall counts as shallow", "Compare the size of the slope with 1.");
    static final Mistake ALWAYS_UP =
            Mistake.slip("negative-direction", "y grows on every steep step", "It follows the sign of the slope.");
    static final Mistake FIRST_LOST =
            Mistake.slip("endpoint-missing", "the first point is not plotted", "Plot it before the first step.");
    static final Mistake LAST_LOST = Mistake.slip(
            "endpoint-missing", "a point with x equal to x1 is not plotted", "Look at your loop's condition.");
    static final Mistake ONE_MORE =
            Mistake.edge("past-end", "the point beyond x1 is plotted too", "Test x after each step, before you plot.");
    static final Mistake STEPS_UP_TO_END = ONE_MORE.or("the step that passes x1 is plotted too");
    static final Mistake PLOTS_LATE = Mistake.slip(
            "update-order",
            "each point is plotted after its step instead of before it",
            "The start is a point of the curve, and none beyond x1 is.");
    static final Mistake SLOPE_LATE =
            Mistake.slip("update-order", "the slope is taken after x has moved", "Use x from before the step.");
    static final Mistake ROUNDED_Y = Mistake.slip(
            "rounded-too-early", "y is rounded after every step", "Keep the fractions, and round only what you plot.");
    static final Mistake SLOPE_AT_PIXEL = ROUNDED_Y.or("the slope is taken at the rounded x");
    static final Mistake SLOPE_ONCE =
            Mistake.slip("wrong-increment", "the slope is computed only once", "It changes with x at every step.");
    static final Mistake NO_FACTORS = Mistake.slip(
            "wrong-increment", "the derivative lacks its factors 3 and 2", "Differentiate each term again.");
    static final Mistake NO_THREE = NO_FACTORS.or("the derivative lacks its factor 3");
    static final Mistake NO_TWO = NO_FACTORS.or("the derivative lacks its factor 2");
    static final Mistake NO_CONSTANT = NO_FACTORS.or("the derivative lacks c");
    static final Mistake NO_RECIPROCAL = Mistake.slip(
            "wrong-increment", "a steep step adds the slope's size to x", "When y leads, x changes by its reciprocal.");
    static final Mistake INVERTED = Mistake.slip(
            "branches-swapped",
            "the shallow and the steep step have changed places",
            "The faster coordinate takes the unit step.");
    static final Mistake STARTS_AT_D =
            Mistake.slip("wrong-start", "y starts at d", "That is the curve's height only at x = 0.");
    static final Mistake EXACT_Y = Mistake.gap(
            "other-method",
            "y is evaluated from the formula at each step",
            "The DDA adds up increments, drift included.");

    /** Those that {@link FlawedDdaCurve} can make, the likelier first. */
    static final List<Mistake> MODELLED = List.of(
            RoundingMistakes.CUT,
            RoundingMistakes.CUT_Y,
            RoundingMistakes.CUT_X,
            RoundingMistakes.FLOORED,
            RoundingMistakes.HALF_ADDED,
            NEVER_STEEP,
            SIGNED_TEST,
            ALWAYS_UP,
            FIRST_LOST,
            LAST_LOST,
            ONE_MORE,
            STEPS_UP_TO_END,
            PLOTS_LATE,
            SLOPE_LATE,
            ROUNDED_Y,
            SLOPE_AT_PIXEL,
            SLOPE_ONCE,
            NO_FACTORS,
            NO_THREE,
            NO_TWO,
            NO_CONSTANT,
            NO_RECIPROCAL,
            INVERTED,
            STARTS_AT_D,
            EXACT_Y);

    private DdaCurveMistakes() {}

    /** The kinds of curve that programs overlook. */
    static List<Restriction> restrictions() {
        Mistake point = Mistake.edge(
                "zero-length",
                "a curve whose ends coincide is not drawn as that one pixel",
                "Follow your code with x0 = x1.");
        Mistake steepFall = Mistake.gap(
                "negative-direction",
                "curves that fall steeply are not handled",
                "Whatever the sign of the slope, x grows, and y follows that sign.");
        return List.of(
                new Restriction.OnInputs(
                        point, input -> Cubic.of(input).x0() == Cubic.of(input).x1()),
                withSlope(steepFall, slope -> slope <= -1),
                withSlope(NEVER_STEEP.or("curves with a steep part are not handled"), slope -> Math.abs(slope) >= 1),
                withSlope(steepFall.or("curves that fall are not handled"), slope -> slope < 0),
                LineGaps.NEGATIVE_PIXELS_LOST);
    }

    private static Restriction withSlope(Mistake mistake, DoublePredicate kind) {
        return new Restriction.OnInputs(mistake, input -> {
            Cubic cubic = Cubic.of(input);
            return cubic.points().anyMatch(point -> kind.test(cubic.slope(point.x())));
        });
    }
}
