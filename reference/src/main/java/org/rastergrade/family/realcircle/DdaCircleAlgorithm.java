package org.rastergrade.family.realcircle;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.family.circle.CircleShape;
import org.rastergrade.listing.DdaCircle;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Trace;

/** The circle from its slope. The right pixels are those of the recurrence, which drifts outside the true circle. */
record DdaCircleAlgorithm() implements Algorithm {
    private static final double MAX_DRIFT = 0.49;

    private static final List<Course> COURSES = List.of(
            Course.right(r -> walk(r, DdaCircleAlgorithm::step, 0)),
            Course.wrong(
                    "past-diagonal",
                    "the loop steps on from the diagonal or beyond it",
                    "Take no step from a point where x has reached y.",
                    r -> walk(r, DdaCircleAlgorithm::step, r / 2 + 1)),
            Course.wrong(
                    "update-order",
                    "x moves before x / y is taken",
                    "The slope belongs to the point that you step from.",
                    r -> walk(r, (x, y) -> y - (x + 1) / y, 0)),
            Course.wrong(
                    "integer-division",
                    "x / y is divided in ints",
                    "Keep y as a real number, and round only what you plot.",
                    r -> walk(r, (x, y) -> y, 0)),
            Course.wrong(
                    "rounding-fed-back",
                    "the next step starts from the rounded y",
                    "The fractions must add up, so round only what you plot.",
                    r -> walk(r, (x, y) -> Math.round(y - x / y), 0)),
            Course.wrong(
                    "truncation",
                    "y is kept in an int, which loses its fraction in every step",
                    "Keep y as a real number, and round only what you plot.",
                    r -> walk(r, (x, y) -> Math.floor(y - x / y), 0)),
            Course.wrong(
                    "wrong-increment",
                    "y falls by x / r",
                    "The slope at (x, y) depends on the current y.",
                    r -> walk(r, (x, y) -> y - x / r, 0)),
            Course.wrong(
                    "wrong-increment",
                    "x / y is added to y",
                    "From the top of the circle, y falls.",
                    r -> walk(r, (x, y) -> y + x / y, 0)),
            Course.wrong(
                    "other-method",
                    "the exact circle is drawn, as by a square root or a decision variable",
                    "This exercise asks for the pixels of the DDA, drift included.",
                    SqrtCircleAlgorithm::octant));

    private static double step(double x, double y) {
        return y - x / y;
    }

    /** Steps until x has reached y, and then {@code beyond} more times while y is positive. */
    private static List<Offset> walk(int r, DoubleBinaryOperator step, int beyond) {
        List<Offset> points = new ArrayList<>(List.of(new Offset(0, r)));
        double y = r;
        int spare = beyond;
        for (int x = 0; x <= r && y > 0; x++) {
            // In float, y may still be above x where in double it is just below. The first steps are exact in both.
            if (x >= y + (x > 1 ? drift(r) : 0) && spare-- <= 0) {
                break;
            }
            y = step.applyAsDouble(x, y);
            points.add(new Offset(x + 1, y));
        }
        return points;
    }

    /** What keeping y in a {@code float} can lose over the octant. */
    private static double drift(int r) {
        return Math.min(MAX_DRIFT, r / 2.0 * Math.ulp((float) r));
    }

    @Override
    public String id() {
        return "dda-circle";
    }

    @Override
    public Shape shape() {
        return new CircleShape();
    }

    @Override
    public Object solution() {
        return new DdaCircle();
    }

    @Override
    public Map<String, Object> variants() {
        Course inFloat = Course.right(r -> walk(r, (x, y) -> (float) y - (float) x / (float) y, 0));
        Course early = Course.right(r -> walk(r, DdaCircleAlgorithm::step, 0).subList(0, Spot.lastColumn(r) + 1));
        return Map.of(
                "in float",
                new FlawedRealCircle(inFloat, Set.of()),
                "ending at 0.707 r",
                new FlawedRealCircle(early, Set.of()));
    }

    @Override
    public List<WrongProgram> wrongPrograms() {
        return FlawedRealCircle.mistakes(COURSES);
    }

    @Override
    public Picture nearestCorrect(Problem problem, Trace drawn) {
        if (drawn.picture().matches(problem.reference().picture(), 0)) {
            return problem.reference().picture();
        }
        Figure figure = Figure.of(problem.input());
        double slack = Math.min(MAX_DRIFT, drift(figure.r()) + figure.floatError());
        return Spot.nearestCorrect(
                figure.circle(),
                Spot.mirrored(walk(figure.r(), DdaCircleAlgorithm::step, 0), figure.r()),
                slack,
                drawn.picture());
    }

    @Override
    public List<Diagnosis> diagnose(Evidence evidence) {
        return new RealCircleDiagnosis(evidence).diagnoses(COURSES);
    }
}
