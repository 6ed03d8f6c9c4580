package org.rastergrade.family.line;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.rastergrade.algorithm.Mistake;

/** The mistakes that send a line on another straight course. */
final class CourseMistakes {
    static final Mistake INTEGER_SLOPE = Mistake.slip(
            "integer-division",
            "the slope has lost its fraction",
            "A division drops the fraction when both of its sides are integers, and so does an int that holds the sum.");
    private static final Mistake INVERTED_SLOPE = Mistake.slip(
            "wrong-increment",
            "the slope is upside down",
            "For each step of 1 on the longer axis, the other moves by the shorter length over the longer.");
    private static final Mistake SAME_INCREMENT = INVERTED_SLOPE.or("x and y move by the same amount at each step");
    private static final Mistake EXCHANGED_INCREMENTS = INVERTED_SLOPE.or("x moves as y should, and y as x should");
    private static final Mistake STEP_AHEAD = Mistake.slip(
            "update-order",
            "one coordinate is a step ahead of the other all along the line",
            "Start both coordinates at the endpoint, and move both between one plot and the next.");
    private static final Mistake WRONG_INTERCEPT = Mistake.slip(
            "start-ignored",
            "the line has the right slope, but does not pass through its starting point",
            "Check how both coordinates of the starting point enter your arithmetic.");
    static final Mistake SHORT_AXIS_LEADS = Mistake.slip(
            "steep-slope",
            "the shorter axis drives the loop",
            "The longer axis must drive it: look at the test that tells steep lines from shallow ones.");
    static final Mistake STOPS_AT_LAST_ROW =
            LineGaps.ENDPOINT_MISSING.or("the line stops as soon as one of its coordinates has reached the end");

    /** A course, and the mistakes that lead to it. */
    record Flaw(List<Mistake> mistakes, Function<Segment, LineCourse> course) {}

    static final Flaw NONE = new Flaw(List.of(), LineCourse::of);

    /** Those of any method. */
    static final List<Flaw> OF_LOOPS = List.of(
            flaw(SHORT_AXIS_LEADS, line -> LineCourse.inSteps(line, line.minor())),
            flaw(SHORT_AXIS_LEADS, line -> LineCourse.withSlope(line, 1).endingAfter(line.minor())),
            flaw(STOPS_AT_LAST_ROW, line -> LineCourse.of(line).endingAfter(stepsToLastRow(line, 0))),
            flaw(STOPS_AT_LAST_ROW, line -> LineCourse.of(line).endingAfter(stepsToLastRow(line, 1))));

    /** Those of a method that computes with a real slope. */
    static final List<Flaw> OF_SLOPES = List.of(
            flaw(INTEGER_SLOPE, line -> withIncrements(line, increment -> (int) increment)),
            flaw(INTEGER_SLOPE, line -> withIncrements(line, Math::floor)),
            flaw(INTEGER_SLOPE, line -> withWholeSlope(line, true)),
            flaw(INTEGER_SLOPE, line -> withWholeSlope(line, false)),
            flaw(INVERTED_SLOPE, line -> LineCourse.withSlope(line, (double) line.major() / line.minor())),
            flaw(
                    SAME_INCREMENT,
                    line -> LineCourse.of(line)
                            .by(LineCourse.of(line).dx(), LineCourse.of(line).dx())),
            flaw(
                    SAME_INCREMENT,
                    line -> LineCourse.of(line)
                            .by(LineCourse.of(line).dy(), LineCourse.of(line).dy())),
            flaw(
                    EXCHANGED_INCREMENTS,
                    line -> LineCourse.of(line)
                            .by(LineCourse.of(line).dy(), LineCourse.of(line).dx())),
            flaw(STEP_AHEAD, line -> LineCourse.of(line).ahead(line, 1)),
            flaw(STEP_AHEAD, line -> LineCourse.of(line).ahead(line, -1)),
            flaw(WRONG_INTERCEPT, line -> LineCourse.of(line).ahead(line, stepsFromAxis(line))),
            flaw(WRONG_INTERCEPT, line -> LineCourse.of(line).ahead(line, 2.0 * stepsFromAxis(line))),
            flaw(WRONG_INTERCEPT, line -> LineCourse.of(line).fromAxis(line)),
            flaw(WRONG_INTERCEPT, line -> LineCourse.of(line).fromAxis(line).ahead(line, stepsFromAxis(line))));

    private CourseMistakes() {}

    private static Flaw flaw(Mistake mistake, Function<Segment, LineCourse> course) {
        return new Flaw(List.of(mistake), course);
    }

    private static LineCourse withIncrements(Segment line, DoubleUnaryOperator change) {
        LineCourse right = LineCourse.of(line);
        return right.by(change.applyAsDouble(right.dx()), change.applyAsDouble(right.dy()));
    }

    /** The slope is dy / dx in integers, and also picks the case. A slope of 1 may count as shallow or as steep. */
    private static LineCourse withWholeSlope(Segment line, boolean oneIsShallow) {
        if (!line.steep() || line.minor() == 0) {
            return withIncrements(line, increment -> (int) increment);
        }
        int slope = line.major() / line.minor();
        LineCourse course = LineCourse.withSlope(line, 1.0 / slope);
        return slope == 1 && oneIsShallow ? course.endingAfter(line.minor()) : course;
    }

    /** A tie before the last row takes one step more, or none. */
    private static int stepsToLastRow(Segment line, int atTie) {
        if (line.minor() == 0) {
            return 0;
        }
        long halves = (2L * line.minor() - 1) * line.major() + atTie;
        return (int) ((halves + 2L * line.minor() - 1) / (2L * line.minor()));
    }

    /** How many steps the line would have taken from where its leading coordinate is 0. */
    private static int stepsFromAxis(Segment line) {
        return -line.along(0, 0);
    }
}
