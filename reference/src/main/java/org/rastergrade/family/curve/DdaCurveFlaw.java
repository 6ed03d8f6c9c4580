package org.rastergrade.family.curve;

import org.rastergrade.flaw.Flaw;
import org.rastergrade.flaw.FlawConstant;

/** The mistakes that {@link FlawedDdaCurve} can make. */
enum DdaCurveFlaw implements FlawConstant {
    NEVER_STEEP(
            "steep-slope", "x takes the unit step everywhere", "Where the slope is beyond 1 in size, y must take it."),
    SIGNED_TEST("negative-direction", "a steep fall counts as shallow", "Compare the size of the slope with 1."),
    ALWAYS_UP("negative-direction", "y grows on every steep step", "It follows the sign of the slope."),
    BACKWARD("negative-direction", "x shrinks on a steep fall", "It grows whatever the sign of the slope."),
    UP_AND_BACK(
            "negative-direction",
            "a steep fall is walked upward and to the left",
            "x always grows, and y follows the slope's sign."),
    FIRST_LOST("endpoint-missing", "the first point is not plotted", "Plot it before the first step."),
    LAST_LOST("endpoint-missing", "a point with x equal to x1 is not plotted", "Look at your loop's condition."),
    ONE_MORE("past-end", "the point beyond x1 is plotted too", "Test x after each step, before you plot."),
    STEPS_UP_TO_END("past-end", "the step that passes x1 is plotted too", "Test x after each step, before you plot."),
    CAST("truncation", "a cast drops the fraction", "Round to the nearest pixel instead."),
    CAST_Y("truncation", "y is cut off instead of rounded", "Round to the nearest pixel."),
    CAST_X("truncation", "x is cut off instead of rounded", "Round to the nearest pixel."),
    FLOOR("truncation", "coordinates are always rounded down", "Round to the nearest pixel instead."),
    CAST_AFTER_HALF("truncation", "0.5 is added before a cast", "That rounds positive numbers only."),
    CAST_Y_AFTER_HALF("truncation", "0.5 is added to y before a cast", "That rounds positive numbers only."),
    ROUNDED_Y("rounded-too-early", "y is rounded after every step", "Keep its fraction, and round only what you plot."),
    SLOPE_AT_PIXEL("rounded-too-early", "the slope is taken at the rounded x", "Round only what you plot."),
    SLOPE_LATE("update-order", "the slope is taken after x has moved", "Use x from before the step."),
    SLOPE_ONCE("wrong-increment", "the slope is computed only once", "It changes with x at every step."),
    NO_FACTORS("wrong-increment", "the derivative lacks its factors 3 and 2", "Differentiate each term again."),
    NO_THREE("wrong-increment", "the derivative lacks its factor 3", "Differentiate the cubic term again."),
    NO_TWO("wrong-increment", "the derivative lacks its factor 2", "Differentiate the square term again."),
    NO_CONSTANT("wrong-increment", "the derivative lacks c", "Differentiate the linear term again."),
    NO_RECIPROCAL(
            "wrong-increment", "a steep step adds the slope's size to x", "When y leads, x changes by its reciprocal."),
    INVERTED(
            "branches-swapped",
            "the shallow and the steep step have changed places",
            "The faster coordinate takes the unit step."),
    STARTS_AT_D("wrong-start", "y starts at d", "That is the curve's height only at x = 0."),
    EXACT_Y(
            "other-method",
            "y is evaluated from the formula at each step",
            "The DDA adds up increments, drift included.");

    @SuppressWarnings("ImmutableEnumChecker") // It holds only strings.
    private final Flaw flaw;

    DdaCurveFlaw(String id, String description, String hint) {
        flaw = new Flaw(id, description, hint);
    }

    @Override
    public Flaw flaw() {
        return flaw;
    }
}
