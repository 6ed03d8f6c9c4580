package org.rastergrade.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rastergrade.Fixtures;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.Status;

/** The three rates of docs/grading.md, on programs that were written without sight of the grader. */
class CorpusTest {
    private static final int MIXTURES = 200;
    private static final double NAMED_AT_LEAST = 0.9;

    @ParameterizedTest
    @MethodSource("org.rastergrade.judge.Corpus#samples")
    void aCorrectProgramEarnsFullMarksAndNoDiagnosis(Corpus.Sample sample) {
        ExerciseResult result = Fixtures.grade(sample.exercise(), sample.source());

        assertThat(result.diagnoses()).isEmpty();
        assertThat(result.status()).as(result.message()).isEqualTo(Status.PASSED);
        assertThat(result.score()).isEqualTo(result.max());
    }

    @Test
    void everyMistakeLosesMarksAndMostAreNamed() throws IOException {
        List<String> misses = new ArrayList<>();
        List<String> uncaught = new ArrayList<>();
        int wrong = 0;
        for (Corpus.Sample sample : Corpus.samples()) {
            for (Corpus.Edit edit : sample.edits()) {
                ExerciseResult result = Fixtures.grade(
                        sample.exercise(), edit.applyTo(sample.source()).orElseThrow());
                String label = sample + " #" + (sample.edits().indexOf(edit) + 1) + " " + edit.ids() + " got "
                        + Fixtures.ids(result);
                wrong += edit.hasId() ? 1 : 0;
                if (result.status() != Status.FAILED || result.score() >= result.max()) {
                    uncaught.add(label);
                } else if (edit.hasId() && !names(result, edit)) {
                    misses.add(label);
                }
            }
        }
        report("single mistakes", wrong, misses);

        assertThat(uncaught).isEmpty();
        assertThat(wrong - misses.size()).isGreaterThanOrEqualTo((int) Math.ceil(NAMED_AT_LEAST * wrong));
    }

    @Test
    void ofTwoMistakesAtLeastOneIsNamedInMostMixtures() throws IOException {
        List<Corpus.Sample> samples = Corpus.samples();
        Random random = new Random(7);
        List<String> misses = new ArrayList<>();
        int mixed = 0;
        int both = 0;
        while (mixed < MIXTURES) {
            Corpus.Sample sample = samples.get(random.nextInt(samples.size()));
            Corpus.Edit first = sample.edits().get(random.nextInt(sample.edits().size()));
            Corpus.Edit second =
                    sample.edits().get(random.nextInt(sample.edits().size()));
            Optional<ExerciseResult> result = first.applyTo(sample.source())
                    .flatMap(second::applyTo)
                    .filter(source ->
                            first.hasId() && second.hasId() && Collections.disjoint(first.ids(), second.ids()))
                    .map(source -> Fixtures.grade(sample.exercise(), source))
                    .filter(each -> each.status() == Status.FAILED);
            if (result.isPresent()) {
                mixed++;
                both += names(result.get(), first) && names(result.get(), second) ? 1 : 0;
                if (!names(result.get(), first) && !names(result.get(), second)) {
                    misses.add(sample + " " + first.ids() + second.ids() + " got " + Fixtures.ids(result.get()));
                }
            }
        }
        report("mixtures (both named in " + both + ")", mixed, misses);

        assertThat(mixed - misses.size()).isGreaterThanOrEqualTo((int) Math.ceil(NAMED_AT_LEAST * mixed));
    }

    private static boolean names(ExerciseResult result, Corpus.Edit edit) {
        return Fixtures.ids(result).stream().limit(2).anyMatch(edit.ids()::contains);
    }

    private static void report(String what, int total, List<String> misses) {
        System.out.println(
                "Named among the first two diagnoses, " + what + ": " + (total - misses.size()) + " of " + total);
        misses.forEach(miss -> System.out.println("  missed " + miss));
    }
}
