package org.rastergrade.family.ellipse;

import java.util.List;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.family.circle.CircleGaps;
import org.rastergrade.family.rounding.RoundingMistakes;

/** What goes wrong in the DDA ellipse. */
final class DdaEllipseMistakes {
    static final Mistake ONE_SIDE = CircleGaps.MISSING_OCTANTS.or("the left side is not drawn");
    static final Mistake UNMOVED = CircleGaps.CENTER_IGNORED.or("the ellipse is always drawn around (0,0)");
    static final Mistake NEEDS_RADIUS = Mistake.edge(
            "zero-radius",
            "nothing is drawn where a radius is 0",
            "The ellipse is then a straight line, or its centre alone.");
    static final Mistake ONE_REGION = Mistake.gap(
            "one-region",
            "region 2 is not drawn",
            "Where the curve is steep, go on from the last point with y leading.");
    static final Mistake NO_SWITCH = ONE_REGION.or("x leads all the way");
    static final Mistake START_LOST = CircleGaps.AXIS_PIXEL_MISSING.or("the starting point is not plotted");
    static final Mistake END_LOST = CircleGaps.AXIS_PIXEL_MISSING.or("the last point of the quadrant is not plotted");
    static final Mistake ONE_MORE =
            Mistake.edge("past-end", "region 2 steps on from the x axis", "Take no step from a point where y is 0.");
    static final Mistake CUT_BETWEEN = RoundingMistakes.CUT.or("y is cut off between the regions");
    static final Mistake FRACTION_KEPT =
            Mistake.slip("region-switch", "y is not rounded between the regions", "Region 2 steps along whole rows.");
    static final Mistake SWITCH_AT_DIAGONAL =
            Mistake.slip("region-switch", "region 1 ends where x reaches y", "The slope depends on the radii too.");
    static final Mistake SWITCH_EXCHANGED = Mistake.slip(
            "region-switch",
            "rx and ry are exchanged in the test that ends region 1",
            "In the slope, x goes with ry and y with rx.");
    static final Mistake WHOLE_SLOPE = Mistake.slip(
            "integer-division",
            "the increments lose their fractions",
            "A division drops the fraction unless one side of it is a real number.");
    static final Mistake WHOLE_RATIO = WHOLE_SLOPE.or("the ratio of the squared radii loses its fraction");
    static final Mistake ROUNDED_STATE = Mistake.slip(
            "rounded-too-early",
            "x and y are rounded after every step",
            "Keep their fractions, and round only what you plot.");
    static final Mistake BOTH_LATE = Mistake.slip(
            "update-order",
            "the slope is taken after the leading coordinate has moved",
            "Use x and y from before the step.");
    static final Mistake FIRST_LATE = BOTH_LATE.or("region 1 takes the slope after x has moved");
    static final Mistake SECOND_LATE = BOTH_LATE.or("region 2 takes the slope after y has moved");
    static final Mistake EXCHANGED =
            Mistake.slip("wrong-increment", "rx and ry are exchanged in the increments", SWITCH_EXCHANGED.advice());
    static final Mistake FIRST_EXCHANGED = EXCHANGED.or("rx and ry are exchanged in the increment of y");
    static final Mistake SECOND_EXCHANGED = EXCHANGED.or("rx and ry are exchanged in the increment of x");
    static final Mistake UNSQUARED = Mistake.slip(
            "wrong-increment", "the radii are not squared in the increments", "Check each factor of the slope.");
    static final Mistake SAME_SLOPE = Mistake.slip(
            "wrong-increment", "region 2 adds the slope to x", "When y leads, x changes by the slope's reciprocal.");
    static final Mistake SECOND_SIGN =
            Mistake.slip("wrong-increment", "x shrinks in region 2", "It grows all the way to the axis.");

    /** Those that {@link FlawedDdaEllipse} can make, the likelier first. */
    static final List<Mistake> MODELLED = Stream.concat(
                    RoundingMistakes.AROUND_A_CENTRE.stream(),
                    Stream.of(
                            RoundingMistakes.CUT_X,
                            RoundingMistakes.CUT_Y,
                            ONE_SIDE,
                            UNMOVED,
                            NEEDS_RADIUS,
                            ONE_REGION,
                            NO_SWITCH,
                            START_LOST,
                            END_LOST,
                            ONE_MORE,
                            CUT_BETWEEN,
                            FRACTION_KEPT,
                            SWITCH_AT_DIAGONAL,
                            SWITCH_EXCHANGED,
                            WHOLE_SLOPE,
                            WHOLE_RATIO,
                            ROUNDED_STATE,
                            BOTH_LATE,
                            FIRST_LATE,
                            SECOND_LATE,
                            EXCHANGED,
                            FIRST_EXCHANGED,
                            SECOND_EXCHANGED,
                            UNSQUARED,
                            SAME_SLOPE,
                            SECOND_SIGN))
            .toList();

    static final Mistake SECOND_REGION = Mistake.gap(
            "second-region",
            "region 1 is right, but region 2 goes wrong",
            "Work out its first step by hand, from the point where region 1 ends.");

    private DdaEllipseMistakes() {}
}
