package org.rastergrade.assess.mark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rastergrade.Corpus;
import org.rastergrade.Fixtures;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.GroupResult;
import org.rastergrade.results.Status;

/** What must hold for the marks of seeded mutants. It also holds the grader to the rates that docs/grading.md gives. */
class MutantTest {
    private static final String HELD_OUT = "held-out";

    /** The pairs are slow, so only some are tried unless more are asked for. */
    private static final int PAIRS = Integer.getInteger("pairs", 8);

    private static final int SINGLES_OF_OTHER_PROGRAMS = 30;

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

        void assertAsPublished() {
            Matcher row = Pattern.compile(Pattern.quote("| " + name + " | ") + "(\\d+) of (\\d+)")
                    .matcher(Fixtures.read(Path.of("../docs/grading.md")));
            assertThat(row.find()).as("the manual has '%s'", name).isTrue();
            assertThat(share())
                    .as(name)
                    .isGreaterThan(Double.parseDouble(row.group(1)) / Double.parseDouble(row.group(2)) - 1e-9);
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
        List<Double> shares = ratesOfSingles(some(Mutant.all("programs", 1), SINGLES_OF_OTHER_PROGRAMS)).stream()
                .map(Rate::share)
                .toList();
        assertThat(shares.subList(0, 2)).allMatch(share -> share >= 0.95);
        assertThat(shares.get(2)).isGreaterThanOrEqualTo(0.85);
    }

    @Test
    void singleMistakesAreFoundAtThePublishedRates() {
        ratesOfSingles(Mutant.all(HELD_OUT, 1)).forEach(Rate::assertAsPublished);
    }

    private static List<Rate> ratesOfSingles(List<Mutant> mutants) {
        Rate explained = new Rate("single mistakes that a proof explains");
        Rate once = new Rate("single mistakes that are charged once");
        Rate placed = new Rate("marked lines that the mistake is on");
        Rate unrepaired = new Rate("single mistakes that are explained without a repair, as in C, C++ and Python");
        Rate alike = new Rate("those whose mark is then within half a point of Java's");
        for (Mutant mutant : mutants) {
            ExerciseResult result = mutant.grade();
            ExerciseResult plain = mutant.gradeWithoutRepair();
            unrepaired.count(isExplained(plain), mutant, plain);
            alike.count(Math.abs(plain.score() - result.score()) <= 0.5, mutant, plain);
            assertIsAFairBill(mutant, result);
            explained.count(isExplained(result), mutant, result);
            once.count(result.diagnoses().size() - result.breaches().size() == 1, mutant, result);
            result.diagnoses().stream()
                    .filter(each -> !each.places().isEmpty())
                    .forEach(each -> placed.count(
                            each.places().stream().anyMatch(place -> mutant.changes(place.line())), mutant, result));
        }
        return List.of(explained, once, placed, unrepaired, alike);
    }

    @Test
    void twoMistakesAreProvenAndMendingOneDoesNotLowerTheMark() {
        Rate explained = new Rate("pairs of mistakes that a proof explains");
        Rate monotonic = new Rate("pairs in which mending one mistake does not lower the mark");
        for (Mutant mutant : some(Mutant.all(HELD_OUT, 2), PAIRS)) {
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
        List.of(explained, monotonic).forEach(Rate::assertAsPublished);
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
