package org.rastergrade.input.exercise;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rastergrade.Fixtures;
import org.rastergrade.algorithm.Input;
import org.rastergrade.assess.judge.Soundness;
import org.rastergrade.cli.Run;
import org.rastergrade.results.Status;

/** The forms in which lectures and textbooks differ from the bundled exercises. */
class LectureFormsTest {
    @TempDir
    Path folder;

    private static String table(String algorithm, String input, String expect) {
        return "format: 2\nalgorithm: " + algorithm + "\ncases:\n  - {input: " + input + ", expect: " + expect + "}\n";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            midpoint-circle  | {center: [0, 0], radius: 10} | {pixels: [[0, 10], [1, 10], [2, 10], [3, 10], [4, 9], [5, 9], [6, 8], [7, 7]], decisions: [-9, -6, -1, 6, -3, 8, 5]}
            midpoint-circle  | {center: [0, 0], radius: 3}  | {pixels: [[0, 3], [1, 3], [2, 2], [3, 1], [3, 0]]}
            bresenham-circle | {center: [0, 0], radius: 10} | {decisions: [-17, -11, -1]}
            midpoint-ellipse | {center: [0, 0], rx: 8, ry: 6} | {pixels: [[1, 6], [2, 6], [3, 6], [4, 5], [5, 5], [6, 4], [7, 3]], decisions: [-332, -224, -44, 208, -108, 288, 244]}
            bresenham-line   | {from: [9, 18], to: [14, 22]} | {pixels: [[10, 19], [11, 20]], decisions: [3, 1]}
            dda-line         | {from: [1, 7], to: [11, 17]} | {pixels: [[1, 7], [2, 8], [3, 9]]}
            """)
    void aTableMayGiveAPartOfTheFigure(String algorithm, String input, String expect) {
        assertThat(Fixtures.exercise(table(algorithm, input, expect)).cases()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            midpoint-circle | {center: [0, 0], radius: 10}  | {pixels: [[0, 10], [1, 10], [2, 10], [3, 9]]}
            midpoint-circle | {center: [0, 0], radius: 10}  | {pixels: [[0, 10], [1, 10], [3, 10], [4, 9]]}
            midpoint-circle | {center: [0, 0], radius: 10}  | {decisions: [-9, -6, -2]}
            bresenham-line  | {from: [9, 18], to: [14, 22]} | {pixels: [[9, 18], [10, 19], [12, 20], [13, 21], [14, 22]]}
            bresenham-line  | {from: [9, 18], to: [14, 22]} | {pixels: [[10, 19], [11, 20]], decisions: [3, 2]}
            """)
    void aMisprintInAPartIsStillFound(String algorithm, String input, String expect) {
        assertThatThrownBy(() -> Fixtures.exercise(table(algorithm, input, expect)))
                .hasMessageContaining("disagrees with the reference");
    }

    @Test
    void theStrictConventionGoesStraightOnATie() {
        String exercise = Bundled.named("bresenham-line").text().replace("convention: any", "convention: strict");
        String classic =
                Fixtures.read(Path.of("../reference/src/main/java/org/rastergrade/listing/BresenhamLine.java"));
        String strict = classic.replace("p >= 0", "p > 0");

        assertThat(Fixtures.grade(exercise, strict).status()).isEqualTo(Status.PASSED);
        assertThat(Fixtures.ids(Fixtures.grade(exercise, classic))).containsExactly("other-convention");
        assertThat(Fixtures.grade("bresenham-line", strict).convention()).isEqualTo("strict");
        assertThat(Fixtures.grade("bresenham-line", classic).convention()).isEqualTo("classic");
    }

    @Test
    void aPolygonMayIncludeTheRightEndOfEachSpan() {
        String exercise =
                Bundled.named("polygon-fill").text().replaceAll("(?s)    expect:.*?]]\n", "") + "require: right-end\n";
        String open = Fixtures.read(Path.of("../reference/src/main/java/org/rastergrade/listing/ScanLineFill.java"))
                .replaceAll("(?s)/\\*\\* The form that.*", "}");

        assertThat(new Soundness(Fixtures.exercise(exercise)).faults()).isEmpty();
        assertThat(Fixtures.grade(exercise, open.replace("x < right", "x <= right"))
                        .status())
                .isEqualTo(Status.PASSED);
        assertThat(Fixtures.ids(Fixtures.grade(exercise, open))).containsExactly("span-ends");
    }

    @Test
    void aTraceBeginsWithTheConstantsAndShowsWhatIsRounded() {
        Path page = folder.resolve("lecture.html");

        assertThat(Run.of("trace", "bresenham-line", 20, 10, 30, 18, "--html", page)
                        .succeeded()
                        .out())
                .contains("dx = 10, dy = 8, 2dy = 16, 2dy - 2dx = -4, p0 = 6");
        assertThat(page).content(UTF_8).contains("p0 = 6", "class=\"stepper").doesNotContain("your value");
        assertThat(Run.of("trace", "dda-line", 0, 2, 6, 4).succeeded().out())
                .contains("y increment = 0.333")
                .containsPattern("2 +2 +2.667 +\\(2,3\\)");
    }

    @ParameterizedTest
    @MethodSource("org.rastergrade.catalogue.Catalogue#ids")
    void everyCaseCanBeGivenOnTheCommandLine(String id) {
        Exercise exercise = Fixtures.exercise(id);
        Input input = exercise.cases().get(0).problem().input();

        assertThat(InputWords.parse(exercise.shape(), id, InputWords.of(exercise.shape(), input)))
                .isEqualTo(input);
    }
}
