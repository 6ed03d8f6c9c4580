package org.rastergrade.assess.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Convention;
import org.rastergrade.algorithm.Generator;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Marker;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.RecordedAlgorithm;
import org.rastergrade.algorithm.Words;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.input.exercise.Case;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.input.exercise.Inputs;
import org.rastergrade.run.Runner;
import org.rastergrade.run.protocol.Execution;
import org.rastergrade.trace.Trace;

/** Proves an exercise with the programs that are known for its algorithm: the right ones must pass, and the wrong ones fail. */
public final class Soundness {
    /** How many inputs of each generator to try, at each size, for one that catches a mistake. */
    private static final int TRIES = 16;

    private static final int[] SIZES = {20, 400};

    private final Exercise exercise;
    private final Algorithm algorithm;
    private final List<Problem> problems;

    public Soundness(Exercise exercise) {
        this.exercise = exercise;
        algorithm = exercise.algorithm();
        problems = exercise.cases().stream().map(Case::problem).toList();
    }

    /** The accepted programs by name. */
    public Map<String, Object> correctPrograms() {
        Convention pinned = exercise.marking().pinned();
        Map<String, Object> programs = new TreeMap<>();
        if (pinned == null) {
            programs.putAll(algorithm.variants());
            programs.put("the reference", algorithm.solution());
        }
        (pinned == null ? algorithm.conventions() : List.of(pinned))
                .forEach(convention -> programs.put("the " + convention.name() + " convention", convention.solution()));
        return programs;
    }

    /** What is wrong with the exercise; nothing when it is sound. */
    public List<String> faults() {
        List<String> faults = new ArrayList<>();
        if (exercise.publicCases().isEmpty()) {
            faults.add("every case is hidden, so a self-check would tell students nothing");
        }
        correctPrograms()
                .forEach((name, program) -> firstFailure(program, problems)
                        .ifPresent(failure -> faults.add("a correct program (" + name + ") loses marks: on "
                                + failure.where() + " it " + Words.outcome(failure))));
        faults.addAll(referenceUnderGuard());
        for (WrongProgram mistake : algorithm.wrongPrograms()) {
            if (firstFailure(mistake.program(), problems).isEmpty()) {
                // A mistake that no input can show, such as missing values where they earn nothing, is none here.
                firstFailure(mistake.program(), candidates())
                        .ifPresent(failure -> faults.add("weak: full marks go to a program where "
                                + mistake.description() + " (" + mistake.id() + "). Add to 'cases':\n  - name: "
                                + mistake.id() + "\n    input: " + Inputs.write(algorithm.shape(), failure.input())));
            }
        }
        return faults;
    }

    /** The rules and limits must leave room for the reference itself. */
    private List<String> referenceUnderGuard() {
        if (algorithm instanceof RecordedAlgorithm) {
            return List.of();
        }
        Runner reference = Runner.inProcess(
                algorithm.solution().getClass(), algorithm.shape().type());
        List<Execution> executions = Batch.of(exercise, problems).run(reference);
        List<String> faults = new ArrayList<>();
        new Techniques(exercise, executions, 0, reference)
                .breaches()
                .forEach(breach ->
                        faults.add("the reference itself breaks the rule '" + breach.rule() + "'; remove the rule"));
        executions.stream()
                .map(each -> each.trace().ending())
                .filter(ending -> !ending.returned())
                .findFirst()
                .ifPresent(ending -> faults.add("the reference " + ending.describe() + "; raise 'limits'"));
        return faults;
    }

    private Optional<Observation> firstFailure(Object program, List<Problem> inputs) {
        List<Trace> traces =
                inputs.stream().map(problem -> problem.run(program)).toList();
        Marker marker = new Scoring(exercise).marker(inputs, traces);
        return IntStream.range(0, inputs.size())
                .mapToObj(i -> marker.mark(inputs.get(i), traces.get(i)))
                .filter(each -> !each.passed())
                .findFirst();
    }

    private List<Problem> candidates() {
        List<Input> inputs = new ArrayList<>(algorithm.probes());
        Random random = new Random(1);
        for (int size : SIZES) {
            for (Generator generator : algorithm.shape().generators().values()) {
                IntStream.range(0, TRIES).forEach(index -> inputs.add(generator.next(random, index, size)));
            }
        }
        return inputs.stream()
                .filter(input -> algorithm.shape().objection(input).isEmpty())
                .map(algorithm::problem)
                .toList();
    }
}
