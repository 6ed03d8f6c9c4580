package org.rastergrade.family.realcircle;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.family.circle.CircleShape;
import org.rastergrade.listing.SqrtCircle;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Trace;

/** The circle from its equation. Its loop may end anywhere from 0.707 r on. */
record SqrtCircleAlgorithm() implements Algorithm {
    private static final List<Course> COURSES = List.of(
            Course.right(SqrtCircleAlgorithm::octant),
            Course.wrong(
                    "wrong-formula",
                    "x² is added to r²",
                    "On the circle, x² and y² add up to r².",
                    r -> roots(r, pastDiagonal(r), x -> r * r + x * x)),
            Course.wrong(
                    "wrong-formula",
                    "^ is used to square a number",
                    "In Java ^ is exclusive or, so multiply instead.",
                    r -> roots(r, pastDiagonal(r), x -> r ^ (2 - x) ^ 2)));

    /** The true circle in each column, up to the first beyond the diagonal. */
    static List<Offset> octant(int r) {
        return roots(r, pastDiagonal(r), x -> r * r - x * x);
    }

    /** A loop that goes on beyond the diagonal still finds pixels of the circle. */
    static List<Spot> spots(int r) {
        return Spot.mirrored(roots(r, r, x -> r * r - x * x), r);
    }

    private static int pastDiagonal(int r) {
        return (int) Math.ceil(r / Math.sqrt(2));
    }

    private static List<Offset> roots(int r, int lastColumn, IntUnaryOperator square) {
        return IntStream.rangeClosed(0, Math.min(r, lastColumn))
                .mapToObj(x -> new Offset(x, Math.sqrt(Math.max(0, square.applyAsInt(x)))))
                .toList();
    }

    @Override
    public String id() {
        return "sqrt-circle";
    }

    @Override
    public Shape shape() {
        return new CircleShape();
    }

    @Override
    public Object solution() {
        return new SqrtCircle();
    }

    @Override
    public Map<String, Object> variants() {
        return Map.of(
                "ending at 0.707 r",
                new FlawedRealCircle(Course.right(r -> octant(r).subList(0, Spot.lastColumn(r) + 1)), Set.of()));
    }

    @Override
    public List<WrongProgram> wrongPrograms() {
        return FlawedRealCircle.mistakes(COURSES);
    }

    @Override
    public Picture nearestCorrect(Problem problem, Trace drawn) {
        Figure figure = Figure.of(problem.input());
        return drawn.picture().matches(problem.reference().picture(), 0)
                ? problem.reference().picture()
                : Spot.nearestCorrect(figure.circle(), spots(figure.r()), figure.floatError(), drawn.picture());
    }

    @Override
    public List<Diagnosis> diagnose(Evidence evidence) {
        return new RealCircleDiagnosis(evidence).diagnoses(COURSES);
    }
}
