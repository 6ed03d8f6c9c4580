package org.rastergrade.assess.judge;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.run.Runner;
import org.rastergrade.run.protocol.Call;
import org.rastergrade.run.protocol.Execution;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Trace;

/**
 * Problems with their calls, prepared once for every student.
 *
 * @param colored whether the exercise has colours; where it has none, a program's are ignored
 */
record Batch(List<Problem> problems, List<Call> calls, List<String> kinds, boolean colored) {
    /** What a program may spend in each case on things like filling a grid: enough for one of 1,920 by 1,080. */
    private static final long SET_UP_STEPS = 64_000_000;

    private static final int SMALLEST_CASES = 8;

    static Batch of(Exercise exercise, List<Problem> problems) {
        return new Batch(
                problems,
                problems.stream().map(exercise::call).toList(),
                problems.stream()
                        .map(each -> exercise.shape().kind(each.input()))
                        .toList(),
                exercise.hasColors());
    }

    /** The same calls with a tenth of the steps and plots, which is still far more than a small input needs. */
    Batch impatient() {
        return withCalls(call -> call.limitedTo(call.maxSteps() / 10, call.maxPlots() / 10));
    }

    /** The same calls, with room for a set-up that takes so many steps. */
    Batch after(long setUp) {
        return setUp == 0 ? this : withCalls(call -> call.limitedTo(call.maxSteps() + setUp, call.maxPlots()));
    }

    private Batch withCalls(UnaryOperator<Call> change) {
        return new Batch(problems, calls.stream().map(change).toList(), kinds, colored);
    }

    /**
     * The steps that a program spends however little it draws, where those are why its smallest cases ran out. It is found
     * out on one case, so that a loop without end gets the larger budget only once.
     */
    long setUpSteps(Runner runner, List<Execution> executions) {
        List<Integer> smallest = IntStream.range(0, calls.size())
                .boxed()
                .sorted(Comparator.comparingLong(index -> calls.get(index).maxSteps()))
                .limit(SMALLEST_CASES)
                .toList();
        if (smallest.isEmpty()
                || smallest.stream()
                        .anyMatch(
                                index -> executions.get(index).trace().ending().kind() != Ending.Kind.STEP_LIMIT)) {
            return 0;
        }
        Call call = calls.get(smallest.get(0));
        Execution patient = runner.run(List.of(call.limitedTo(SET_UP_STEPS, call.maxPlots())), List.of(""))
                .get(0);
        return patient.trace().ending().returned() ? patient.spent() : 0;
    }

    List<Execution> run(Runner runner) {
        return runner.run(calls, kinds).stream()
                .map(each -> colored || !each.trace().colored()
                        ? each
                        : each.withTrace(each.trace().withoutColors()))
                .toList();
    }

    static List<Trace> traces(List<Execution> executions) {
        return executions.stream().map(Execution::trace).toList();
    }
}
