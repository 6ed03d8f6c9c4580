package org.rastergrade.judge;

import java.util.List;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.exercise.Exercise;
import org.rastergrade.sandbox.Runner;
import org.rastergrade.sandbox.protocol.Call;
import org.rastergrade.sandbox.protocol.Execution;
import org.rastergrade.trace.Trace;

/** Problems with their calls, prepared once for every student. */
record Batch(List<Problem> problems, List<Call> calls, List<String> kinds) {
    static Batch of(Exercise exercise, List<Problem> problems) {
        return new Batch(
                problems,
                problems.stream().map(exercise::call).toList(),
                problems.stream()
                        .map(each -> exercise.shape().kind(each.input()))
                        .toList());
    }

    /** The same calls with a tenth of the steps and plots, which is still far more than a small input needs. */
    Batch impatient() {
        return new Batch(
                problems,
                calls.stream()
                        .map(call -> new Call(
                                call.arguments(),
                                call.maxSteps() / 10,
                                call.maxPlots() / 10,
                                call.maxDepth(),
                                call.maxBytes()))
                        .toList(),
                kinds);
    }

    List<Execution> run(Runner runner) {
        return runner.run(calls, kinds);
    }

    static List<Trace> traces(List<Execution> executions) {
        return executions.stream().map(Execution::trace).toList();
    }
}
