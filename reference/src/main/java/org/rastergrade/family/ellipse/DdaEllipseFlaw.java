package org.rastergrade.family.ellipse;

import org.rastergrade.flaw.Flaw;
import org.rastergrade.flaw.FlawConstant;

/** The mistakes that {@link FlawedDdaEllipse} can make. */
enum DdaEllipseFlaw implements FlawConstant {
    ONE_SIDE("missing-octants", "the left side is never plotted", "Plot every mirror image of each point."),
    UNMOVED("center-ignored", "the centre is dropped", "Add it as you plot."),
    ONE_REGION("one-region", "region 2 is absent", "Go on from the last point, with y leading."),
    NO_SWITCH("one-region", "x leads all the way", "Where the curve is steep, y must lead."),
    START_LOST("axis-pixel-missing", "the starting point is not plotted", "Plot it before the first step."),
    AXIS_LOST("axis-pixel-missing", "the row of the centre is not plotted", "Plot the point of the last step too."),
    NO_RADIUS("zero-radius", "a radius of 0 draws nothing", "It is a straight line."),
    CAST("truncation", "a cast drops the fraction", "Round to the nearest pixel instead."),
    CAST_Y("truncation", "y is cut off instead of rounded", "Round to the nearest pixel."),
    CAST_X("truncation", "x is cut off instead of rounded", "Round to the nearest pixel."),
    CAST_AFTER_HALF("truncation", "0.5 is added before a cast", "That rounds positive numbers only."),
    CAST_BETWEEN("truncation", "y is cut off between the regions", "Round it to the nearest row."),
    FRACTION_KEPT("region-switch", "y is not rounded between the regions", "Region 2 steps along whole rows."),
    SWITCH_AT_DIAGONAL("region-switch", "region 1 ends where x reaches y", "The slope depends on the radii too."),
    WHOLE_SLOPE("integer-division", "the slope is computed in integers", "Divide real numbers."),
    WHOLE_RATIO("integer-division", "one squared radius is divided by the other in integers", "Divide real numbers."),
    ROUNDED_STATE(
            "rounded-too-early",
            "x and y are rounded after every step",
            "Keep their fractions, and round only what you plot."),
    FIRST_LATE("update-order", "region 1 takes the slope after x has moved", "Use x and y from before the step."),
    SECOND_LATE("update-order", "region 2 takes the slope after y has moved", "Use x and y from before the step."),
    BOTH_LATE(
            "update-order",
            "the slope is taken after the leading coordinate has moved",
            "Use x and y from before the step."),
    EXCHANGED(
            "wrong-increment",
            "rx and ry are exchanged in the increments",
            "In the slope, x goes with ry and y with rx."),
    FIRST_EXCHANGED(
            "wrong-increment",
            "rx and ry are exchanged in the increment of y",
            "In the slope, x goes with ry and y with rx."),
    SECOND_EXCHANGED(
            "wrong-increment",
            "rx and ry are exchanged in the increment of x",
            "In the slope, x goes with ry and y with rx."),
    UNSQUARED("wrong-increment", "the radii are not squared in the increments", "Check each factor of the slope."),
    SAME_SLOPE("wrong-increment", "region 2 adds the slope to x", "When y leads, x changes by its reciprocal."),
    SECOND_SIGN("wrong-increment", "x shrinks in region 2", "It grows all the way to the axis.");

    @SuppressWarnings("ImmutableEnumChecker") // It holds only strings.
    private final Flaw flaw;

    DdaEllipseFlaw(String id, String description, String hint) {
        flaw = new Flaw(id, description, hint);
    }

    @Override
    public Flaw flaw() {
        return flaw;
    }
}
