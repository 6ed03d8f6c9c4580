package org.rastergrade.family.realcircle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.family.circle.Circle;
import org.rastergrade.family.circle.CircleShape;
import org.rastergrade.listing.ParametricCircle;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Trace;

/** The circle from its angle, with any step up to a degree or up to a pixel. */
record ParametricCircleAlgorithm() implements Algorithm {
    /** The reference plots as much for any radius, but finer steps need room that grows with it. */
    private static final int PIXELS_PER_RADIUS = 6;
    /** Points a tenth of a pixel apart, each within half of that, stand for any choice of angles. */
    private static final List<Course> COURSES = List.of(
            Course.right(r -> stepping(r, Math.toRadians(1))),
            Course.right(r -> stepping(r, 0.1 / Math.max(1, r))).within(0.05));

    private static List<Offset> stepping(int r, double step) {
        return IntStream.rangeClosed(0, (int) (Sweep.OCTANT / step + 1e-9))
                .mapToObj(k -> Sweep.point(r, k * step))
                .toList();
    }

    private static FlawedRealCircle program(IntFunction<List<Offset>> octant) {
        return new FlawedRealCircle(Course.right(octant), Set.of());
    }

    @Override
    public String id() {
        return "parametric-circle";
    }

    @Override
    public Shape shape() {
        return new CircleShape();
    }

    @Override
    public Object solution() {
        return new ParametricCircle();
    }

    @Override
    public Map<String, Object> variants() {
        return Map.of("in steps of 1/r", program(r -> stepping(r, 1.0 / Math.max(1, r))));
    }

    /** A step that is only a little too long needs a large circle to show. */
    @Override
    public List<Input> probes() {
        return Stream.concat(shape().probes().stream(), Stream.of(Input.of(0, 0, 40), Input.of(0, 0, 100)))
                .toList();
    }

    @Override
    public List<WrongProgram> wrongPrograms() {
        List<WrongProgram> mistakes = new ArrayList<>(FlawedRealCircle.mistakes(COURSES));
        mistakes.add(new WrongProgram(
                "coarse-step", "the angle moves by 5 degrees", "", program(r -> stepping(r, Math.toRadians(5)))));
        mistakes.add(new WrongProgram(
                "degrees-as-radians",
                "sin and cos are given degrees",
                "",
                program(r -> IntStream.rangeClosed(45, 90)
                        .mapToObj(degrees -> Sweep.point(r, degrees))
                        .toList())));
        mistakes.add(new WrongProgram(
                "integer-division",
                "degrees / 180 is divided in ints",
                "",
                program(r -> Collections.nCopies(46, Sweep.point(r, 0)))));
        return mistakes;
    }

    @Override
    public int size(Problem problem) {
        return problem.reference().plotCount()
                + PIXELS_PER_RADIUS * Circle.of(problem.input()).r();
    }

    @Override
    public Picture nearestCorrect(Problem problem, Trace drawn) {
        Figure figure = Figure.of(problem.input());
        return figure.r() == 0 || drawn.picture().matches(problem.reference().picture(), 0)
                ? problem.reference().picture()
                : new Sweep(figure).nearestCorrect(drawn.picture());
    }

    @Override
    public List<Diagnosis> diagnose(Evidence evidence) {
        RealCircleDiagnosis diagnosis = new RealCircleDiagnosis(evidence);
        return diagnosis.diagnoses(COURSES, AngleFaults.diagnose(evidence, diagnosis.rings()), 1);
    }
}
