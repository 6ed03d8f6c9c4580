package org.rastergrade.workflow.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rastergrade.Fixtures;
import org.rastergrade.cli.Run;
import org.rastergrade.input.exercise.Copies;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.input.exercise.ExerciseLibrary;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.Place;
import org.rastergrade.results.Status;

class OwnInterfaceTest {
    private static final Path EXAMPLE = Path.of("../examples/rounded-rectangle");
    private static final Path EXERCISE = EXAMPLE.resolve("exercise.yaml");
    private static final String SOLUTION = Fixtures.read(EXAMPLE.resolve("solution/RoundedRectangle.java"));
    private static final String INTERFACE = Fixtures.read(EXAMPLE.resolve("RoundedRectangles.java"));
    private static final String SLIP = SOLUTION.replace("2 * a + 3", "2 * a + 1");

    @TempDir
    Path folder;

    private Path task(String declaration, String body, String cases) {
        Fixtures.write(
                folder.resolve("Task.java"),
                "package lab; import org.rastergrade.spi.*; interface Task { " + declaration + "; }");
        Fixtures.write(
                folder.resolve("Own.java"),
                "package lab; import org.rastergrade.spi.*; class Own implements Task { public " + declaration + " {\n"
                        + body + "\n} }");
        return Fixtures.write(
                folder.resolve("task.yaml"),
                "format: 2\ninterface: {source: Task.java}\nreference: Own.java\n" + cases);
    }

    private List<ExerciseResult> grade(Path exercise, Object... namesAndContents) {
        Path download = Fixtures.write(folder.resolve("class.zip"), Fixtures.zip(namesAndContents));
        Run.of("grade", download, "-e", exercise, "-o", folder.resolve("out")).succeeded();
        return Fixtures.results(folder).submissions().stream()
                .map(each -> each.exercises().get(0))
                .toList();
    }

    @Test
    void theExampleIsSoundAndCanBeTraced() {
        assertThat(Run.of("validate", EXERCISE).succeeded().out()).containsPattern("failed by \\d{3,} wrong ones");
        assertThat(Run.of("trace", EXERCISE, 0, 0, 12, 12, 5, "--json")
                        .succeeded()
                        .out())
                .contains("\"decisions\": [-4, -1, 4, 3]");
    }

    @Test
    void aSolutionPassesWhereverItKeepsItsCopyOfTheInterface() {
        List<ExerciseResult> results = grade(
                EXERCISE,
                "a/RoundedRectangle.java",
                SOLUTION,
                "b/RoundedRectangle.java",
                SOLUTION,
                "b/RoundedRectangles.java",
                INTERFACE,
                "c/lab/RoundedRectangle.java",
                "package lab; import api.RoundedRectangles;" + SOLUTION,
                "c/api/RoundedRectangles.java",
                "package api;" + INTERFACE);

        assertThat(results)
                .extracting(ExerciseResult::status)
                .containsExactly(Status.PASSED, Status.PASSED, Status.PASSED);
    }

    @Test
    void slipsArePricedAndPlacedAlikeByTheExerciseAndByItsCopy() {
        Exercise exercise = new ExerciseLibrary(new SandboxedReferences(Run.SANDBOX)).loadOne(EXERCISE.toString());
        for (Path file : List.of(EXERCISE, Fixtures.write(folder.resolve("copy.yaml"), Copies.exercise(exercise)))) {
            List<ExerciseResult> results = grade(
                    file,
                    "a/R.java",
                    SLIP,
                    "b/R.java",
                    SOLUTION.replace(" implements RoundedRectangles", "").replace("@Override", ""));

            assertThat(results).extracting(ExerciseResult::score).containsExactly(8.0, 9.0);
            assertThat(results.get(0).diagnoses().get(0).places()).containsExactly(new Place("R.java", 24));
        }
    }

    @Test
    void validateNamesTheCaseThatAMutantNeedsAndIsThenContent() {
        String declaration = "void draw(int cx, int n, Plotter out)";
        String body = "for (int i = 0; i < n; i++) out.plot(cx + i, i);";
        String cases = "cases:\n  - input: {cx: 0, n: 3}\n";

        Run weak = Run.of("validate", task(declaration, body, cases));
        String added = weak.out()
                .lines()
                .filter(line -> line.contains("- input:"))
                .map(line -> "  " + line.strip() + "\n")
                .collect(Collectors.joining());

        assertThat(weak.exit()).isEqualTo(1);
        assertThat(weak.out()).contains("still earns full marks", "Own.java:2");
        assertThat(Run.of("validate", task(declaration, body, cases + added)).out())
                .startsWith("sound");
    }

    @Test
    void everyKindOfParameterIsDrawnFromRangesAndPassedOn() {
        Path exercise = task(
                "void draw(long n, float f, boolean b, String s, int[] xs, double[] ys, String[] ts, int[][] ps, Plotter out)",
                "out.plot((int) n, (int) f); out.plot(b ? 1 : 0, s.length()); out.plot(xs.length - ys.length, ts[0].length()); out.plot(ps[0][1], xs[0]);",
                "groups:\n  - ranges: {n: [1, 9], f: [0, 2.5], b: [true, false], s: [a, bc], xs: [0, 9], ys: [0, 1], ts: {values: [x], length: 1}, ps: [1, 4]}\n");

        assertThat(grade(exercise, "a/Own.java", Fixtures.read(folder.resolve("Own.java")))
                        .get(0)
                        .status())
                .isEqualTo(Status.PASSED);
        assertThat(Run.of("trace", exercise, 5, 2.5, true, "abc", "7,8", "0.5,1", "xy", "1,2/3,4", "--json")
                        .succeeded()
                        .out())
                .contains("[[5, 2], [1, 3], [0, 2], [2, 7]]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            void draw(Object o, Plotter out)  | cases: [{input: {o: 1}}]         | 'o' is a Object
            void draw(int n)                  | cases: [{input: {n: 1}}]         | Plotter as its last parameter
            void draw(Nope n, Plotter out)    | cases: [{input: {n: 1}}]         | does not compile
            void draw(int n, Plotter out)     | groups: [{count: 3}]             | needs 'ranges'
            void draw(int n, Plotter out)     | groups: [{ranges: {n: [9, 1]}}]  | [least, greatest]
            void draw(int n, Plotter out)     | groups: [{ranges: {m: [1, 9]}}]  | 'm'
            """, quoteCharacter = '"')
    void aFaultyTaskIsRefusedWithTheCause(String declaration, String cases, String cause) {
        assertThat(Run.of("trace", task(declaration, "", cases), 1).refusal()).contains("task.yaml:", cause);
    }
}
