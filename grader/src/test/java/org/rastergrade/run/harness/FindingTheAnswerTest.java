package org.rastergrade.run.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.rastergrade.Fixtures;
import org.rastergrade.cli.Run;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.Results;
import org.rastergrade.results.Status;
import org.rastergrade.results.SubmissionResult;
import org.rastergrade.run.Language;
import org.rastergrade.run.c.CSignature;
import org.rastergrade.run.python.PythonSyntax;
import org.rastergrade.spi.Plotter;
import org.rastergrade.workflow.grading.Grader;

class FindingTheAnswerTest {
    private static final String EMPTY = Answers.line(Language.C, "", "");
    private static final String RIGHT = Answers.right(Language.C);
    private static final String WRONG = RIGHT.replace("run + 1", "run");

    @TempDir
    Path folder;

    private static ExerciseResult grade(Object... namesAndContents) {
        Answers.require(Language.C);
        Answers.require(Language.PYTHON);
        return Fixtures.verdict("bresenham-line", Fixtures.submission(namesAndContents))
                .result();
    }

    @Test
    void aJavaAnswerGoesFirstUnlessItIsAnUntouchedStarter() {
        assertThat(grade(
                                "line.c",
                                RIGHT,
                                "Line.java",
                                Answers.line(Language.JAVA, "", Answers.CURLY.replace("run + 1", "run")))
                        .score())
                .isEqualTo(8);
        assertThat(grade("line.c", RIGHT, "Line.java", Fixtures.EMPTY).score()).isEqualTo(10);
        assertThat(grade(
                                "bresenham_line.c",
                                EMPTY,
                                "line.py",
                                Answers.right(Language.PYTHON),
                                "Notes.java",
                                "class Notes {}")
                        .score())
                .isEqualTo(10);
    }

    @Test
    void aStubABackupAndAnEarlierCopyArePassedOver() {
        assertThat(grade("bresenham_line.c", EMPTY, "work.c", RIGHT).score()).isEqualTo(10);
        assertThat(grade("old/line.c", WRONG, "line.c", RIGHT).score()).isEqualTo(10);
        assertThat(grade("line - Copy.c", WRONG, "line.c", RIGHT).score()).isEqualTo(10);
        assertThat(grade("line.c", WRONG, "line-1.c", RIGHT).message()).contains("line-1.c was graded");
        assertThat(grade(
                                "lab.zip",
                                Fixtures.zip(
                                        "lab/LINE.C.txt",
                                        RIGHT.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16)))
                        .score())
                .isEqualTo(10);
    }

    @Test
    void twoThatDifferAreNamedAndLeftToAPerson() {
        ExerciseResult result = grade("a.c", WRONG, "b.c", RIGHT);
        assertThat(result.status()).isEqualTo(Status.MISSING);
        assertThat(result.attention().get(0)).contains("a.c, b.c");
    }

    @Test
    void twoExercisesWithOneFunctionNameGoByTheirFiles() {
        Answers.require(Language.C);
        Grader grader = new Grader(List.of(Fixtures.exercise("dda-line"), Fixtures.exercise("bresenham-line")));
        assertThat(grader.grade(Fixtures.submission("dda/main.c", WRONG, "bresenham/main.c", RIGHT), Run.SANDBOX)
                        .results())
                .extracting(ExerciseResult::score)
                .containsExactly(8.0, 10.0);
        assertThat(grader.grade(Fixtures.submission("bresenham.c", RIGHT), Run.SANDBOX)
                        .results())
                .extracting(ExerciseResult::status)
                .containsExactly(Status.MISSING, Status.PASSED);
    }

    @Test
    void aProgramWithOnlyAMainIsToldWhatToWrite() {
        assertThat(grade("line.c", "void main() { putpixel(1, 2, 3); }").message())
                .contains("void draw_line(int x0, int y0, int x1, int y1)");
        assertThat(grade("line.py", "x = input()").message()).contains("def draw_line(x0, y0, x1, y1, out)");
    }

    @Test
    void aFunctionThatIsCalledAfterTheAlgorithmCostsOnePoint() {
        ExerciseResult result = grade("lab.c", RIGHT.replace("draw_line", "lineBres"));
        assertThat(Fixtures.ids(result)).containsExactly("wrong-signature");
        assertThat(result.score()).isEqualTo(9);
    }

    @Test
    void aMissingBraceIsACompileErrorAndNotAMissingFunction() {
        assertThat(grade("line.c", RIGHT.replaceFirst("}\\s*$", "") + "int main() {}")
                        .status())
                .isEqualTo(Status.COMPILE_ERROR);
    }

    @Test
    void anExerciseWithoutTheKeyTakesJavaAlone() {
        Results results = Fixtures.gradeClass(
                folder, "pia/line.py", Answers.right(Language.PYTHON), "ada/Line.java", Fixtures.GOOD);
        assertThat(results.submissions().get(1).attention())
                .contains("line.py was not read: answers are taken only in Java.");
    }

    @Test
    void gradeAndValidateNameTheRulesThatGoUnchecked() {
        Answers.require(Language.C);
        Fixtures.write(folder.resolve("class/nia.c"), RIGHT);
        assertThat(Run.of("grade", folder.resolve("class"), "-e", "bresenham-line", "-o", folder.resolve("out"))
                        .succeeded()
                        .out())
                .contains("The rule incremental of bresenham-line cannot be checked in C,");
        assertThat(Fixtures.results(folder).submissions())
                .extracting(SubmissionResult::id)
                .containsExactly("nia");
        assertThat(Run.of("validate", "sqrt-circle").succeeded().out())
                .contains("The rule square-root of sqrt-circle cannot be checked in C, C++ or Python");
    }

    static Stream<Arguments> answersToATaskOfOnesOwn() {
        String plots =
                " { plot(big, on); plot(real * 2, text[1]); plot(xs[1], reals[0] * 4); plot(words[1][0], rows[1][2]); }";
        return Stream.of(
                Arguments.of(Language.C, CSignature.declaration(Signature.of(EveryType.class)) + plots),
                Arguments.of(
                        Language.CPP,
                        "#include <string>\n#include <vector>\nusing namespace std;\nvoid drawAll(long big, bool on, double real, string text,"
                                + " vector<int> xs, const vector<float> &reals, vector<string> &words, vector<vector<int>> rows)"
                                + plots),
                Arguments.of(
                        Language.PYTHON,
                        PythonSyntax.declaration(Signature.of(EveryType.class))
                                + ":\n out.plot(big, on); out.plot(real * 2, ord(text[1])); out.plot(xs[1], reals[0] * 4); out.plot(ord(words[1][0]), rows[1][2])"));
    }

    interface EveryType {
        void drawAll(
                long big,
                boolean on,
                double real,
                String text,
                int[] xs,
                float[] reals,
                String[] words,
                int[][] rows,
                Plotter out);
    }

    @ParameterizedTest
    @MethodSource("answersToATaskOfOnesOwn")
    void everyTypeOfParameterReachesTheFunction(Language language, String source) {
        String exercise = """
                format: 2
                languages: [c, cpp, python]
                interface:
                  text: >
                    interface All { void drawAll(long big, boolean on, double real, String text, int[] xs, float[] reals,
                    String[] words, int[][] rows, org.rastergrade.spi.Plotter out); }
                cases:
                  - input: {big: 70, on: true, real: 1.5, text: ab, xs: [4, -5], reals: [0.25], words: [x, yz], rows: [[1], [2, 3, 4]]}
                    expect: {pixels: [[70, 1], [3, 98], [-5, 1], [121, 4]]}
                """;
        ExerciseResult result = Answers.grade(exercise, language, source);
        assertThat(result.status()).as(result.headline()).isEqualTo(Status.PASSED);
    }
}
