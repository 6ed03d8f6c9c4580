package org.rastergrade.assess.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.input.exercise.Exercise;

/** The inputs besides its cases on which a failing program is studied. */
final class Probes {
    private Probes() {}

    static List<Problem> small(Exercise exercise) {
        List<Problem> problems =
                new ArrayList<>(ofAskedKinds(exercise, exercise.algorithm().probes()));
        exercise.setAside().forEach(each -> problems.add(each.problem()));
        return problems;
    }

    /** None is larger than the largest case, so that a repair is not held to sizes that the exercise never asks for. */
    static List<Problem> fresh(Exercise exercise) {
        List<Problem> known = new ArrayList<>(small(exercise));
        exercise.cases().forEach(each -> known.add(each.problem()));
        int largest = known.stream().mapToInt(Judge::size).max().orElse(0);
        return ofAskedKinds(exercise, exercise.algorithm().freshInputs()).stream()
                .filter(each -> Judge.size(each) <= largest)
                .toList();
    }

    /**
     * An exercise that keeps to some kinds of input, such as the first octant, gets inputs of those kinds. Hidden cases
     * that go beyond the public kinds open up all of them, and do not choose among them.
     */
    private static List<Problem> ofAskedKinds(Exercise exercise, List<Input> inputs) {
        Shape shape = exercise.shape();
        Set<String> asked = Stream.concat(exercise.publicCases().stream(), exercise.setAside().stream())
                .map(each -> shape.kind(each.problem().input()))
                .collect(Collectors.toSet());
        boolean narrow = exercise.cases().stream()
                .allMatch(each -> asked.contains(shape.kind(each.problem().input())));
        return inputs.stream()
                .filter(input -> !narrow || asked.contains(shape.kind(input)))
                .map(exercise.algorithm()::problem)
                .toList();
    }
}
