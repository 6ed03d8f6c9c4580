package org.rastergrade.assess.mark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rastergrade.Corpus;
import org.rastergrade.Fixtures;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.GroupResult;
import org.rastergrade.results.Status;

/**
 * What must hold for the marks of seeded mutants. It prints the rates of docs/grading.md, which are measured with
 * {@code -Dmutants=1000}.
 */
class MutantTest {
    private static final int COUNT = Integer.getInteger("mutants", 50);
    private static final String FOLDER = System.getProperty("programs", "programs");

    /** The mutants that a rate counts, and those that count against it. */
    private static final class Rate {
        private final String name;
        private final List<String> misses = new ArrayList<>();
        private int total;

        Rate(String name) {
            this.name = name;
        }

        void count(boolean hit, Mutant mutant, ExerciseResult result) {
            total++;
            if (!hit) {
                misses.add(mutant + " got " + Fixtures.ids(result));
            }
        }

        double share() {
            System.out.println(name + ": " + (total - misses.size()) + " of " + total);
            misses.forEach(miss -> System.out.println("  not " + miss));
            return 1 - (double) misses.size() / total;
        }
    }

    @ParameterizedTest
    @MethodSource("org.rastergrade.Corpus#samples")
    void aCorrectProgramEarnsFullMarksAndNoDiagnosis(Corpus.Sample sample) {
        ExerciseResult result = Fixtures.grade(sample.exercise(), sample.source());

        assertThat(result.diagnoses()).isEmpty();
        assertThat(result.status()).as(result.message()).isEqualTo(Status.PASSED);
        assertThat(result.score()).isEqualTo(result.max());
    }

    @Test
    void oneMistakeIsProvenChargedOnceAndFoundOnItsLine() {
        Rate explained = new Rate("single mistakes explained");
        Rate once = new Rate("charged once");
        Rate placed = new Rate("marks on a line that was changed");
        for (Mutant mutant : some(Mutant.all(FOLDER, 1), COUNT)) {
            ExerciseResult result = mutant.grade();
            assertIsAFairBill(mutant, result);
            explained.count(isExplained(result), mutant, result);
            once.count(result.diagnoses().size() - result.breaches().size() == 1, mutant, result);
            result.diagnoses().stream()
                    .filter(each -> !each.places().isEmpty())
                    .forEach(each -> placed.count(
                            each.places().stream().anyMatch(place -> mutant.changes(place.line())), mutant, result));
        }
        List<Double> shares = List.of(explained.share(), once.share(), placed.share());

        assertThat(shares.subList(0, 2)).allMatch(share -> share >= 0.95);
        assertThat(shares.get(2)).isGreaterThanOrEqualTo(0.85);
    }

    /** C, C++ and Python have only the other two proofs. */
    @Test
    void withoutARepairMostMistakesStillGetTheSameMark() {
        Rate explained = new Rate("single mistakes explained without a repair");
        Rate same = new Rate("a mark within half a point without a repair");
        for (Mutant mutant : some(Mutant.all(FOLDER, 1), COUNT)) {
            ExerciseResult result = mutant.gradeWithoutRepair();
            explained.count(isExplained(result), mutant, result);
            same.count(Math.abs(result.score() - mutant.grade().score()) <= 0.5, mutant, result);
        }
        assertThat(List.of(explained.share(), same.share())).allMatch(share -> share >= 0.75);
    }

    @Test
    void twoMistakesAreProvenAndMendingOneDoesNotLowerTheMark() {
        Rate explained = new Rate("pairs explained");
        Rate monotonic = new Rate("no lower mark after one is mended");
        for (Mutant mutant : some(Mutant.all(FOLDER, 2), COUNT / 4)) {
            ExerciseResult both = mutant.grade();
            if (both.status() != Status.PASSED) {
                assertIsAFairBill(mutant, both);
                explained.count(isExplained(both), mutant, both);
                monotonic.count(
                        mutant.edits().stream()
                                .allMatch(edit -> mutant.withOnly(edit).grade().score() >= both.score()),
                        mutant,
                        both);
            }
        }
        List<Double> shares = List.of(explained.share(), monotonic.share());

        assertThat(shares).allMatch(share -> share >= 0.8);
    }

    @ParameterizedTest
    @CsvSource({"bresenham-line, wrong-increment", "midpoint-circle, initial-decision", "dda-line, integer-division"})
    void aSlipEarnsTheSameInEveryStyle(String exercise, String id) {
        List<Double> scores = new ArrayList<>();
        for (Mutant mutant : Mutant.all("programs", 1)) {
            if (mutant.sample().exercise().equals(exercise)
                    && mutant.edits().get(0).ids().equals(List.of(id))) {
                scores.add(mutant.grade().score());
            }
        }

        assertThat(scores).hasSizeGreaterThan(4).containsOnly(8.0);
    }

    private static List<Mutant> some(List<Mutant> mutants, int most) {
        return mutants.subList(0, Math.min(most, mutants.size()));
    }

    private static boolean isExplained(ExerciseResult result) {
        return result.attention().stream().noneMatch(reason -> reason.contains("no proof"));
    }

    private static void assertIsAFairBill(Mutant mutant, ExerciseResult result) {
        assertThat(result.status()).as("%s", mutant).isEqualTo(Status.FAILED);
        assertThat(result.score()).as("%s", mutant).isLessThan(result.max());
        double forCases =
                result.groups().stream().mapToDouble(GroupResult::score).sum();
        if (result.breaches().isEmpty()) {
            assertThat(result.score()).as("%s", mutant).isGreaterThan(forCases - 0.1);
            assertThat(result.diagnoses().stream().mapToDouble(result::costOf).sum())
                    .as("%s", mutant)
                    .isCloseTo(result.max() - result.score(), within(0.001));
        }
    }
}
