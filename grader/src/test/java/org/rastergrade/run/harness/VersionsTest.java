package org.rastergrade.run.harness;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastergrade.assess.mark.Verdict;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.Status;
import org.rastergrade.run.Language;

/** Which versions of the languages are read. */
class VersionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            auto same(auto v) { return v; } template <class T> concept Any = true; | Any auto n = same(0); x0 += n;
            int concept = 0, requires = 0;                                        | x0 += concept + requires;
            """)
    void cpp20IsAcceptedAndCpp17StillIs(String head, String statement) {
        ExerciseResult result = Answers.after(Language.CPP, head, statement).result();

        assertThat(result.score()).as(result.message()).isEqualTo(10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int n;            | __asm__("no such thing");
            asm("no such thing"); | x0++;
            """)
    void anErrorInAssemblyCodeIsTheStudents(String head, String statement) {
        ExerciseResult result = Answers.after(Language.C, head, statement).result();

        assertThat(result.status()).isEqualTo(Status.COMPILE_ERROR);
        assertThat(result.score()).isZero();
        assertThat(result.message()).contains("line.c:", "in assembly code");
    }

    @ParameterizedTest
    @ValueSource(strings = {"std::format(\"{}\", x0);", "using namespace std; format(\"{}\", x0);"})
    void aLibraryOfALaterGccIsGradedOrLeavesNoScore(String statement) {
        ExerciseResult result =
                Answers.after(Language.CPP, "#include <format>", statement).result();

        if (result.score() == null) {
            assertThat(result.message()).contains("is older than the program", "std::format");
        } else {
            assertThat(result.score()).as(result.message()).isEqualTo(10);
        }
    }

    @Test
    void syntaxOfALaterPythonIsGradedOrLeavesNoScore() {
        ExerciseResult result =
                Answers.after(Language.PYTHON, "", "note = t'{x0}'").result();

        if (result.score() == null) {
            assertThat(result.message()).contains("is older than the program", "line.py:3", "3.14");
        } else {
            assertThat(result.score()).isEqualTo(10);
        }
    }

    @Test
    void aFunctionWithTypeParametersIsStillFound() {
        String source = Answers.right(Language.PYTHON).replace("draw_line(", "draw_line[T](");

        assertThat(Answers.grade(Answers.SMALL_EXERCISE, Language.PYTHON, source)
                        .score())
                .isIn(null, 10.0);
    }

    @Test
    void thousandsOfOldPrintsAndLinesOfProseArePassedOver() {
        String font = "FONT = \"\"\"\nprint me\nnot a statement\n\"\"\"\nassert True\n";
        String head =
                font + "Here is my work\n\n".repeat(500) + "def report():\n" + "    print 'step', 1\n".repeat(2_000);
        Verdict verdict = Answers.after(Language.PYTHON, head, "print(FONT, end='')");

        assertThat(verdict.result().score()).as(verdict.result().message()).isEqualTo(10);
        assertThat(verdict.feedback().cases().get(0).printed()).isEqualTo("\nprint me\nnot a statement\n");
    }
}
