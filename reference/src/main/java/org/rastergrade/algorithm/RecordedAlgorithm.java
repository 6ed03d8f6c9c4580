package org.rastergrade.algorithm;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.rastergrade.trace.Trace;

/** An algorithm that is known only by its traces, such as an instructor's own solution. It is compared exactly. */
public record RecordedAlgorithm(Shape shape, Map<Input, Trace> traces, List<Input> probes, List<Input> freshInputs)
        implements Algorithm {
    /** Keeps the inputs that have a trace. */
    public RecordedAlgorithm {
        probes = probes.stream().filter(traces::containsKey).toList();
        freshInputs = freshInputs.stream().filter(traces::containsKey).toList();
    }

    @Override
    public String id() {
        return "recorded";
    }

    /** A program that plays the traces back. */
    @Override
    public Object solution() {
        return (Drawing) (input, out) -> {
            Trace trace = problem(input).reference();
            trace.replayPlots(out);
            trace.vertices().forEach(vertex -> out.vertex(vertex.x(), vertex.y()));
            Arrays.stream(trace.decisions()).forEach(out::decision);
        };
    }

    @Override
    public Problem problem(Input input) {
        return new Problem(shape, input, requireNonNull(traces.get(input), "no trace was recorded"));
    }

    @Override
    public List<Convention> conventions() {
        boolean decides = traces.values().stream().anyMatch(trace -> trace.decisionCount() > 0);
        return decides
                ? List.of(new Convention("exact", "exact", "is the one that the statement describes", solution()))
                : List.of();
    }

    @Override
    public Walk walk(Problem problem, Trace drawn, Convention convention, boolean pinned) {
        return Walk.exactly(problem.reference().decisions());
    }
}
