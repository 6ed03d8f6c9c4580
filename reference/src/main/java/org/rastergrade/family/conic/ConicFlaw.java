package org.rastergrade.family.conic;

import java.util.EnumSet;
import java.util.List;
import org.rastergrade.flaw.Flaw;
import org.rastergrade.flaw.FlawConstant;

/** The mistakes that {@link FlawedConic} can make. */
public enum ConicFlaw implements FlawConstant {
    ONE_SIDE("missing-octants", "the left side is never plotted", "Plot every mirror image of each point."),
    UNMOVED("center-ignored", "the curve is always drawn around (0,0)", "Add the offset as you plot."),
    ONE_REGION("one-region", "region 2 is absent", "Go on from the last point, with y leading."),
    NO_SWITCH("one-region", "x leads all the way", "Where the curve is steep, y must lead."),
    START_LOST("axis-pixel-missing", "the starting point is not plotted", "Plot it before the first step."),
    AXIS_LOST("axis-pixel-missing", "the row of the centre is not plotted", "Plot the point of the last step too."),
    TOP_LOST("endpoint-missing", "the top row is not plotted", "Plot the point of the last step too."),
    ONE_STEP_MORE("past-end", "region 2 steps on from the last row", "Look at your loop's condition."),
    NO_RADIUS("zero-radius", "a radius of 0 draws nothing", "It is a straight line."),
    NO_HEIGHT("zero-length", "a height of 0 draws nothing", "It is the vertex alone."),
    EXCHANGED("wrong-increment", "rx and ry are exchanged in the updates", "In F, x goes with ry and y with rx."),
    SHORT_UPDATE("wrong-increment", "the straight update of region 1 adds half as much", "Check each term of it."),
    FIRST_INVERTED("branches-swapped", "the test of region 1 is inverted", "A negative value keeps y there."),
    SECOND_INVERTED("branches-swapped", "the test of region 2 is inverted", "A positive value keeps x there."),
    UPDATES_LATE(
            "update-order",
            "the updates read x and y one step too late",
            "Check which side of the step they are meant for."),
    UPDATES_EARLY(
            "update-order",
            "the updates read x and y one step too early",
            "Check which side of the step they are meant for."),
    NO_QUARTER("integer-division", "the quarter in the start of region 1 is 0", "1 / 4 is 0 in integers."),
    NO_HALF("integer-division", "the half in the start of region 2 is 0", "1 / 2 is 0 in integers."),
    FIRST_START("initial-decision", "region 1 starts with the wrong sign", "Evaluate F at the first midpoint."),
    CARRIED_OVER("initial-decision", "region 2 goes on with the value of region 1", "Its midpoint is another one."),
    INT_PRODUCT("overflow", "the product of the squared radii is an int", "Use long or double."),
    INT_VALUES("overflow", "the decision value is an int", "Use long or double."),
    FLOAT_VALUES("float-precision", "the decision value is a float", "Use long or double."),
    SILENT("no-decisions", "decision is never called", "Report each value as you test it.");

    @SuppressWarnings("ImmutableEnumChecker") // It holds only strings.
    private final Flaw flaw;

    ConicFlaw(String id, String description, String hint) {
        flaw = new Flaw(id, description, hint);
    }

    public static List<ConicFlaw> except(ConicFlaw first, ConicFlaw... rest) {
        return List.copyOf(EnumSet.complementOf(EnumSet.of(first, rest)));
    }

    @Override
    public Flaw flaw() {
        return flaw;
    }
}
