package org.rastergrade.algorithm;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Trace;
import org.rastergrade.trace.Vertex;

/** Everything that the grader knows about one algorithm. Implementations hold no state that a call changes. */
public interface Algorithm {
    String id();

    Shape shape();

    /** The reference: an instance of a public class with a constructor that takes nothing. */
    Object solution();

    /** Correct programs that behave differently from the reference, by name. Conventions need not be repeated. */
    default Map<String, Object> variants() {
        return Map.of();
    }

    /** The small inputs that feed diagnosis. */
    default List<Input> probes() {
        return shape().probes();
    }

    /** The mistakes that are proven by reproducing what they draw. */
    default List<Model> models() {
        return List.of();
    }

    /** The mistakes that are proven by where they show. Of two that fit at one price, the earlier is named. */
    default List<Restriction> restrictions() {
        return shape().restrictions();
    }

    /** Every mistake that its models and restrictions can prove. */
    default List<Mistake> mistakes() {
        Set<Mistake> all = new LinkedHashSet<>();
        models().forEach(model -> all.addAll(model.mistakes()));
        restrictions().forEach(restriction -> all.add(restriction.mistake()));
        return List.copyOf(all);
    }

    /** Inputs that neither the cases nor the probes are likely to hold. A repair has to pass them too. */
    default List<Input> freshInputs() {
        return shape().freshInputs();
    }

    /** Wrong programs that a sound exercise must catch. */
    default List<WrongProgram> wrongPrograms() {
        return models().stream()
                .flatMap(model -> model.wrongPrograms().stream())
                .toList();
    }

    /**
     * The correct picture that is nearest to what was drawn. A drawing is right when it matches this, so here is
     * where an algorithm allows for ties and other correct variants.
     */
    default Picture nearestCorrect(Problem problem, Trace drawn) {
        return problem.reference().picture();
    }

    /** Whether a result that is made of vertices is right. Its picture is too coarse to tell. */
    default boolean verticesRight(Problem problem, Trace drawn) {
        List<Vertex> expected = problem.reference().vertices();
        return expected.size() == drawn.vertices().size()
                && IntStream.range(0, expected.size())
                        .allMatch(i -> expected.get(i).distance(drawn.vertices().get(i)) <= tolerance());
    }

    /** Stricter forms of this algorithm, by the word with which an exercise's {@code require} asks for them. */
    default Map<String, Algorithm> stricter() {
        return Map.of();
    }

    /** What a stricter form asks for, as a sentence for the student. */
    default String requirement() {
        return "";
    }

    /** What a textbook writes down for this input besides the steps. */
    default WorkedExample workedExample(Input input, Trace shown) {
        return new WorkedExample();
    }

    /**
     * The ways to work an input by hand, the textbook's first. None where the algorithm is not set as a table.
     *
     * @param pinned the convention that the exercise demands, if any
     */
    default List<Stepping> steppings(Input input, Optional<Convention> pinned) {
        return List.of();
    }

    /** By how much an intensity may differ. */
    default double tolerance() {
        return 1e-6;
    }

    /** The accepted ways to keep the decision variable, the reference's first. None when there is no variable. */
    default List<Convention> conventions() {
        return List.of();
    }

    /**
     * The decision values that belong to the path that was drawn.
     *
     * @param pinned whether the exercise demands exactly this convention, rather than anything of its form
     */
    default Walk walk(Problem problem, Trace drawn, Convention convention, boolean pinned) {
        return Walk.NONE;
    }

    /** The amount of work that a case stands for, in pixels. Limits grow with it. */
    default int size(Problem problem) {
        return problem.reference().plotCount();
    }

    default Problem problem(Input input) {
        return new Problem(shape(), input, shape().run(solution(), input));
    }
}
