package org.rastergrade.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.IntBuffer;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rastergrade.Corpus;
import org.rastergrade.Fixtures;
import org.rastergrade.assess.judge.Judge;
import org.rastergrade.cli.Run;
import org.rastergrade.input.exercise.Case;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.run.protocol.Call;
import org.rastergrade.run.protocol.Execution;
import org.rastergrade.run.protocol.Outcomes;
import org.rastergrade.run.protocol.Request;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Trace;

/** Edits are tried in an interpreter, which finds a repair only where it does what the JVM does. */
class InterpreterTest {
    @ParameterizedTest
    @MethodSource("org.rastergrade.Corpus#samples")
    void anUneditedProgramGivesTheTracesOfItsCompiledSelf(Corpus.Sample sample) {
        Exercise exercise = Fixtures.exercise(sample.exercise());
        List<Call> calls = exercise.cases().stream()
                .map(Case::problem)
                .filter(each -> Judge.size(each) < 500)
                .limit(25)
                .map(exercise::call)
                .toList();

        try (JavaSession session = Run.SANDBOX.open(List.of(new SourceFile("Work.java", sample.source())))) {
            session.build(exercise.target(List.of(exercise)));
            List<Trace> compiled = session.run(calls, Collections.nCopies(calls.size(), "")).stream()
                    .map(Execution::trace)
                    .toList();
            List<Outcomes> interpreted = session.editor()
                    .orElseThrow()
                    .attempt(new Request.Attempt(List.of(), IntBuffer.allocate(0), calls, Integer.MAX_VALUE));

            assertThat(interpreted)
                    .extracting(each -> each.traces().get(0).ending())
                    .containsOnly(Ending.RETURNED);
            assertThat(interpreted).extracting(each -> each.traces().get(0)).isEqualTo(compiled);
        }
    }

    @Test
    void anEditHasTheSameTraceInASharedRunAsByItself() {
        Exercise exercise = Fixtures.exercise("bresenham-line");
        List<Call> calls = exercise.cases().stream()
                .map(Case::problem)
                .filter(each -> Judge.size(each) < 20)
                .limit(3)
                .map(each -> exercise.call(each).limitedTo(20_000, 100))
                .toList();
        try (JavaSession session = Run.SANDBOX.open(List.of(new SourceFile("Line.java", Fixtures.GOOD)))) {
            session.build(exercise.target(List.of(exercise)));
            Editor editor = session.editor().orElseThrow();
            int[] all = IntStream.range(0, editor.edits().size()).toArray();
            List<Outcomes> shared = attempt(editor, calls, all);

            assertThat(shared.get(0).traces()).hasSizeBetween(10, all.length / 2);
            for (int edit = 0; edit < all.length; edit += 23) {
                assertThat(tracesOf(edit, shared))
                        .as("%s", editor.edits().get(edit))
                        .isEqualTo(tracesOf(0, attempt(editor, calls, edit)));
            }
        }
    }

    private static List<Outcomes> attempt(Editor editor, List<Call> calls, int... candidates) {
        return editor.attempt(new Request.Attempt(List.of(), IntBuffer.wrap(candidates), calls, Integer.MAX_VALUE));
    }

    /** An edit changes the count of steps, and so which limit a runaway meets first. */
    private static List<Optional<Trace>> tracesOf(int candidate, List<Outcomes> outcomes) {
        return outcomes.stream()
                .map(each -> Optional.of(each.traces().get(each.chosen().get(candidate)))
                        .filter(trace -> !trace.ending().ranAway()))
                .toList();
    }
}
