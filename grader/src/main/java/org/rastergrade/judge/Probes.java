package org.rastergrade.judge;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.exercise.Exercise;

/** The small inputs on which a failing program is studied. */
final class Probes {
    private Probes() {}

    /**
     * An exercise that keeps to some kinds of input, such as the first octant, gets probes of those kinds. Hidden cases
     * that go beyond the public kinds open up all probes, and do not choose among them.
     */
    static List<Problem> of(Exercise exercise) {
        Shape shape = exercise.shape();
        Set<String> asked = exercise.publicCases().stream()
                .map(each -> shape.kind(each.problem().input()))
                .collect(Collectors.toSet());
        boolean narrow = exercise.cases().stream()
                .allMatch(each -> asked.contains(shape.kind(each.problem().input())));
        return exercise.algorithm().probes().stream()
                .filter(probe -> !narrow || asked.contains(shape.kind(probe)))
                .map(exercise.algorithm()::problem)
                .toList();
    }
}
