package org.rastergrade.family.ellipse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.rastergrade.Trials;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Marker;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Words;
import org.rastergrade.family.ellipse.StudentEllipse.Bug;
import org.rastergrade.family.ellipse.StudentEllipse.Habit;
import org.rastergrade.listing.Symmetry;
import org.rastergrade.spi.EllipseRasterizer;
import org.rastergrade.trace.Trace;

class MidpointEllipseMarkingTest {
    private static final Algorithm ALGORITHM = Trials.algorithm("midpoint-ellipse");

    @Test
    void everyCombinationOfAcceptedVariantsPassesOnEverySmallEllipse() {
        List<Problem> problems = new ArrayList<>();
        for (int rx = 0; rx <= 12; rx++) {
            for (int ry = 0; ry <= 9; ry++) {
                problems.add(ALGORITHM.problem(Input.of(3, -2, rx, ry)));
            }
        }
        problems.add(ALGORITHM.problem(Input.of(0, 0, 39, 2)));
        for (int number = 0; number < 5 * 32; number++) {
            Object program = new StudentEllipse(habits(number), Set.of());
            List<Trace> traces =
                    problems.stream().map(problem -> problem.run(program)).toList();
            Marker marker = Marker.recognising(ALGORITHM, problems, traces, problems.size());

            assertThat(new Evidence(marker.markAll(problems, traces), true)
                            .failed().stream().map(Words::sentence))
                    .as("%s", program)
                    .isEmpty();
        }
    }

    /** Five bits for the loops, and above them one of five ways to hold the value. */
    private static Set<Habit> habits(int number) {
        Set<Habit> habits = EnumSet.noneOf(Habit.class);
        List<Habit> loops =
                List.of(Habit.OR_EQUAL, Habit.NEXT_MIDPOINT, Habit.TIP, Habit.PLOT_FIRST, Habit.REPORT_AFTER_UPDATE);
        IntStream.range(0, 5).filter(bit -> (number >> bit & 1) == 1).forEach(bit -> habits.add(loops.get(bit)));
        if (number >= 32) {
            habits.add(List.of(Habit.TIMES_FOUR, Habit.ROUND, Habit.CAST, Habit.CEILING)
                    .get(number / 32 - 1));
        }
        return habits;
    }

    @ParameterizedTest
    @EnumSource(Bug.class)
    void aMistakeIsProvenInMostVariantsAndNeverAnother(Bug bug) {
        Random random = new Random(bug.name().hashCode());
        List<String> proven = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            proven.addAll(Trials.proven(ALGORITHM, new StudentEllipse(habits(random.nextInt(5 * 32)), Set.of(bug))));
        }
        assertThat(proven).containsOnly(bug.id).hasSizeBetween(2, 3);
    }

    @ParameterizedTest
    @CsvSource({
        "FIRST_START, SECOND_TERM", "EXCHANGED, WRONG_MIRROR", "STALE_X, NO_CENTRE", "QUARTER, NO_CENTRE",
        "FIRST_SWAPPED, NO_START", "FIRST_TERM, ONE_REGION", "HALF, NO_END", "STALE_Y, INT_PRODUCT"
    })
    void bothMistakesOfAMixtureAreProven(Bug one, Bug other) {
        Object program = new StudentEllipse(Set.of(Habit.ROUND), Set.of(one, other));

        assertThat(Trials.proven(ALGORITHM, program)).containsExactlyInAnyOrder(one.id, other.id);
    }

    @Test
    void aWrongUpdateIsPlacedInItsRegion() {
        Object program = new StudentEllipse(Set.of(), Set.of(Bug.FIRST_TERM));

        assertThat(Trials.findings(ALGORITHM, program).get(0).message()).contains("In region 1", "wrong amount");
    }

    @Test
    void shiftedValuesBesideRightPixelsCostOnlyTheirShare() {
        EllipseRasterizer program = (cx, cy, rx, ry, out) -> {
            Trace right = Trials.trace("midpoint-ellipse", cx, cy, rx, ry);
            right.pixels().forEach(pixel -> out.plot(pixel.x(), pixel.y()));
            Arrays.stream(right.decisions()).skip(1).forEach(out::decision);
            out.decision(0);
        };

        assertThat(Trials.proven(ALGORITHM, program)).containsExactly("wrong-decisions");
    }

    @Test
    void aTipWithAGapInItIsWrong() {
        Problem problem = ALGORITHM.problem(Input.of(0, 0, 30, 1));
        EllipseRasterizer program = (cx, cy, rx, ry, out) -> {
            new StudentEllipse(Set.of(), Set.of()).drawEllipse(cx, cy, rx, ry, out);
            Symmetry.plotFour(cx, cy, rx, 0, out);
        };

        assertThat(Marker.pixelsOnly(ALGORITHM)
                        .mark(problem, problem.run(program))
                        .pixelsRight())
                .isFalse();
    }
}
