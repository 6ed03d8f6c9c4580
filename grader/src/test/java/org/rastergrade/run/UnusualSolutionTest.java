package org.rastergrade.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rastergrade.Corpus;
import org.rastergrade.Fixtures;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.GroupResult;
import org.rastergrade.results.Status;

/** Correct programs with windows, libraries and odd styles around them. They were written by a model. */
class UnusualSolutionTest {
    static List<Corpus.Sample> samples() {
        return Corpus.samples("unusual");
    }

    @ParameterizedTest
    @MethodSource("samples")
    void itEarnsFullMarksAndNeedsNoAttention(Corpus.Sample sample) {
        ExerciseResult result = Fixtures.grade(sample.exercise(), sample.source());

        assertThat(result.diagnoses()).isEmpty();
        assertThat(result.status()).as(result.message()).isEqualTo(Status.PASSED);
        assertThat(result.attention()).isEmpty();
    }

    @Test
    void whatWasLeftOutIsNamed() {
        ExerciseResult result = Fixtures.grade(
                "bresenham-line",
                "import javafx.stage.Stage;" + Fixtures.line(Fixtures.CORRECT, "void start(Stage stage) {}"));

        assertThat(result.status()).isEqualTo(Status.PASSED);
        assertThat(result.message()).contains("Left out at no cost", "javafx.stage.Stage", "start");
    }

    @Test
    void whatTheDrawingUsesIsNeverLeftOut() {
        ExerciseResult result =
                Fixtures.grade("bresenham-line", Fixtures.line("StdDraw.point(x0, y0);" + Fixtures.CORRECT));

        assertThat(result.status()).isEqualTo(Status.COMPILE_ERROR);
        assertThat(result.attention()).isNotEmpty();
    }

    @Test
    void aProgramThatHangsOnSomeLinesKeepsTheOthers() {
        ExerciseResult result =
                Fixtures.grade("bresenham-line", Fixtures.line("while (x1 < x0) {}" + Fixtures.CORRECT));

        assertThat(result.groups())
                .filteredOn(group -> group.name().equals("first octant"))
                .singleElement()
                .extracting(GroupResult::passed)
                .isEqualTo(12);
        assertThat(result.score()).isGreaterThanOrEqualTo(7);
    }
}
