package org.rastergrade.workflow.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rastergrade.Fixtures;
import org.rastergrade.cli.Run;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.input.submission.Submission;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.Status;
import org.rastergrade.run.Language;
import org.rastergrade.run.harness.Answers;

class RivalryTest {
    private static final Exercise DDA = Fixtures.exercise("dda-line");
    private static final Exercise BRESENHAM = Fixtures.exercise("bresenham-line");

    private static List<ExerciseResult> grade(Language language, String source, Exercise... exercises) {
        Answers.require(language);
        return new Grader(List.of(exercises))
                .grade(
                        Fixtures.submission("Lab1." + language.extension(), source.replace("BresenhamLine", "Lab1")),
                        Run.SANDBOX)
                .results();
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void anAnswerCountsOnlyForTheExerciseThatItFitsBest(Language language) {
        List<ExerciseResult> results = grade(language, Answers.right(language), DDA, BRESENHAM);

        assertThat(results).extracting(ExerciseResult::score).containsExactly(0.0, 10.0);
        assertThat(results.get(0).message()).contains("was graded for Bresenham's line", "one for each exercise");
        assertThat(results.get(0).attention()).anyMatch(reason -> reason.startsWith("Otherwise it would have earned"));
    }

    private static String dda(String name) {
        return "def " + name + """
                (x0, y0, x1, y1, out):
                    n = max(abs(x1 - x0), abs(y1 - y0))
                    for i in range(n + 1):
                        out.plot(round(x0 + i * (x1 - x0) / max(n, 1)), round(y0 + i * (y1 - y0) / max(n, 1)))
                """;
    }

    @Test
    void theOrderOfTheExercisesDoesNotDecide() {
        assertThat(grade(Language.PYTHON, dda("draw_line"), BRESENHAM, DDA))
                .extracting(ExerciseResult::score)
                .containsExactly(0.0, 10.0);
    }

    @Test
    void theExerciseThatLosesItTakesAnotherFunction() {
        List<ExerciseResult> results =
                grade(Language.PYTHON, Answers.right(Language.PYTHON) + dda("dda"), DDA, BRESENHAM);

        assertThat(results.get(0).message()).contains("dda was graded");
        assertThat(results.get(0).score()).isPositive();
        assertThat(results.get(1).score()).isEqualTo(10);
    }

    @Test
    void aCopyOfItIsNoSecondAnswer() {
        Answers.require(Language.PYTHON);
        String right = Answers.right(Language.PYTHON);
        Submission copies = Fixtures.submission(
                "lab1.py", right, "lab1 (1).py", right + "# again", "old/lab1.py", right + "# before");

        assertThat(new Grader(List.of(DDA, BRESENHAM))
                        .grade(copies, Run.SANDBOX)
                        .results())
                .extracting(ExerciseResult::score)
                .containsExactly(0.0, 10.0);
    }

    @Test
    void aSlipInItsDecisionValuesDoesNotMakeItADda() {
        String slip = Answers.right(Language.PYTHON).replace("decision(p)", "decision(p * p + i)");

        assertThat(grade(Language.PYTHON, slip, DDA, BRESENHAM))
                .extracting(ExerciseResult::status)
                .containsExactly(Status.MISSING, Status.FAILED);
    }

    @Test
    void overloadsAreDifferentFunctions() {
        String overloads = """
                void draw_circle(int x, int y, int r) { plot(x, y); }
                void draw_circle(int x, int y, int r, int w, int h) { plot(x, y); }
                """;

        assertThat(grade(Language.CPP, overloads, Fixtures.exercise("sqrt-circle"), Fixtures.exercise("aspect-circle")))
                .extracting(ExerciseResult::status)
                .containsOnly(Status.FAILED);
    }

    @Test
    void exercisesThatNameTheSameClassShareIt() {
        Exercise first = Fixtures.exercise(Answers.SMALL_EXERCISE);
        Exercise second = Fixtures.exercise(Answers.SMALL_EXERCISE.replace("id: lab", "id: more"));

        assertThat(grade(Language.PYTHON, Answers.right(Language.PYTHON), first, second))
                .extracting(ExerciseResult::score)
                .containsExactly(10.0, 10.0);
    }
}
