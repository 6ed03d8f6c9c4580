package org.rastergrade.assess.mark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastergrade.Corpus;
import org.rastergrade.Fixtures;
import org.rastergrade.cli.Run;
import org.rastergrade.input.exercise.Bundled;
import org.rastergrade.results.Diagnosis;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.Place;
import org.rastergrade.results.Status;

class RepairTest {
    private static final String CORRECT = """
            import org.rastergrade.spi.*;

            public class BresenhamLine implements LineRasterizer {
                public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
                    int dx = Math.abs(x1 - x0), dy = Math.abs(y1 - y0);
                    int sx = x0 < x1 ? 1 : -1, sy = y0 < y1 ? 1 : -1;
                    boolean steep = dy > dx;
                    int major = Math.max(dx, dy), minor = Math.min(dx, dy);
                    int p = 2 * minor - major;
                    out.plot(x0, y0);
                    for (int k = 0; k < major; k++) {
                        out.decision(p);
                        if (p >= 0) {
                            if (steep) x0 += sx; else y0 += sy;
                            p -= 2 * major;
                        }
                        if (steep) y0 += sy; else x0 += sx;
                        p += 2 * minor;
                        out.plot(x0, y0);
                    }
                    System.out.println("done");
                }
            }
            """;
    private static final String WRONG_START = CORRECT.replace("2 * minor - major", "2 * minor + major");

    @TempDir
    Path folder;

    private static ExerciseResult grade(String source) {
        return Fixtures.grade("bresenham-line", source);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 * minor - major | 2 * minor + major | initial-decision | 9  | 8
            p -= 2 * major    | p -= major        | wrong-increment  | 15 | 8
            k < major         | k < major - 1     | endpoint-missing | 11 | 8
            k < major         | k <= major        | past-endpoint    | 11 | 9.5
            p >= 0            | p < 0             | branches-swapped | 13 | 8
            """)
    void aSlipIsNamedPricedAndPlaced(String right, String wrong, String id, int line, double score) {
        ExerciseResult result = grade(CORRECT.replace(right, wrong));

        assertThat(result.score()).isEqualTo(score);
        assertThat(result.attention()).isEmpty();
        assertThat(result.diagnoses())
                .extracting(Diagnosis::id, Diagnosis::places)
                .containsExactly(tuple(id, List.of(new Place("Work.java", line))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            p += 2 * minor;               | p += 2 * minor    | missing-semicolon
            out.decision(p);              | out.decision(p;   | unmatched-bracket
            import org.rastergrade.spi.*; | ``                | missing-import
            implements LineRasterizer     | ``                | missing-implements
            drawLine                      | drawline          | wrong-signature
            public void                   | void              | wrong-signature
            "done"                        | “done”            | pasted-character
            x1 - x0                       | x1 – x0           | pasted-character
            """)
    void aCompileSlipIsMendedAndTheRestIsMarkedAsUsual(String right, String wrong, String id) {
        ExerciseResult alone = grade(CORRECT.replace(right, wrong));
        ExerciseResult withSlip = grade(WRONG_START.replace(right, wrong));

        assertThat(alone.status()).isEqualTo(Status.COMPILE_ERROR);
        assertThat(alone.score()).isEqualTo(9);
        assertThat(alone.attention()).isNotEmpty();
        assertThat(Fixtures.ids(withSlip)).containsExactly(id, "initial-decision");
        assertThat(withSlip.score()).isEqualTo(7);
    }

    @Test
    void aFourthCompileSlipIsOneTooMany() {
        String three = CORRECT.replace("- major;", "- major")
                .replace("* major;", "* major")
                .replace("* minor;", "* minor");

        assertThat(grade(three).score()).isPositive();
        assertThat(grade(three.replace("decision(p);", "decision(p)").replace("dy > dx;", "dy > dx"))
                        .score())
                .isZero();
    }

    static Stream<Named<String>> storedForms() {
        String source = WRONG_START.replace("p += 2 * minor;", "p += 2 * minor");
        return Stream.of(
                Named.of("plain", source),
                Named.of("Windows line ends", source.replace("\n", "\r\n")),
                Named.of("a byte-order mark and no last line end", "\uFEFF" + source.strip()),
                Named.of(
                        "tabs and accents",
                        source.replace("    ", "\t").replace("boolean steep", "/* größer */ boolean steep")));
    }

    @ParameterizedTest
    @MethodSource("storedForms")
    void patchAppliesTheRepairAndTheProgramThenPasses(String source) throws Exception {
        Path file = Fixtures.write(folder.resolve("my lab/Line.java"), source);
        String repair = Fixtures.verdict("bresenham-line", Fixtures.submission("my lab/Line.java", source))
                .result()
                .repair();

        Process patch = new ProcessBuilder(
                        "patch",
                        "-p1",
                        "-i",
                        Fixtures.write(folder.resolve("repair.diff"), repair).toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(patch.getInputStream().readAllBytes(), UTF_8);

        assertThat(patch.waitFor()).as(said + repair).isZero();
        assertThat(grade(Fixtures.read(file)).status()).as(said + repair).isEqualTo(Status.PASSED);
    }

    @Test
    void aStudentSeesTheLineAndTheEditOnlyWhereTheExerciseAllowsIt() {
        Path work = Fixtures.write(folder.resolve("work/Work.java"), WRONG_START);
        Path generous = Fixtures.write(
                folder.resolve("fix.yaml"), Bundled.named("bresenham-line").text() + "feedback: fix\n");

        assertThat(Run.of("check", work, "-e", "bresenham-line").out())
                .contains("Work.java:9", "-2 points")
                .doesNotContain("2 * minor - major");
        assertThat(Run.of("check", work, "-e", "bresenham-line", "--json").out())
                .doesNotContain("\"repair\"");
        assertThat(Run.of("check", work, "-e", generous).out()).contains("+ int p = 2 * minor - major;");
    }

    @Test
    void anExerciseSetsItsOwnPricesOrMarksByCase() {
        String bundled = Bundled.named("bresenham-line").text();

        assertThat(Fixtures.grade(bundled + "costs: {slip: 15}\n", WRONG_START).score())
                .isEqualTo(8.5);
        assertThat(Fixtures.grade(bundled + "costs: {slip: 15, initial-decision: 0}\n", WRONG_START)
                        .score())
                .isEqualTo(9.99);
        assertThat(Fixtures.grade(bundled + "marking: by-case\n", WRONG_START).score())
                .isLessThan(6);
    }

    @Test
    void aRestrictionAndARepairCombine() {
        String firstOctantOnly = Fixtures.line(
                "int dx = x1 - x0, dy = y1 - y0, p = 2 * dy - dx, y = y0;"
                        + " for (int x = x0; x < x1; x++) { out.plot(x, y); out.decision(p); if (p >= 0) { y++; p -= 2 * dx; } p += 2 * dy; }");

        assertThat(Fixtures.ids(grade(firstOctantOnly)))
                .containsExactlyInAnyOrder("negative-direction", "steep-slope", "endpoint-missing");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "out.plot(x0, y0); out.plot(x1, y1);",
                "for (int x = Math.min(x0, x1); x <= Math.max(x0, x1); x++) for (int y = Math.min(y0, y1); y <= Math.max(y0, y1); y++) out.plot(x, y);"
            })
    void whatIsNoAttemptStaysLowAndIsPointedOut(String body) {
        ExerciseResult result = grade(Fixtures.line(body));

        assertThat(result.score()).isLessThanOrEqualTo(2);
        assertThat(result.attention()).isNotEmpty();
    }

    @Test
    void aDigitThatIsComparedAsANumberIsFound() {
        Corpus.Sample styled = Corpus.samples().stream()
                .filter(each -> each.source().contains("!= '1'"))
                .findFirst()
                .orElseThrow();

        ExerciseResult result =
                Fixtures.grade(styled.exercise(), styled.source().replace("!= '1'", "!= 1"));

        assertThat(result.score()).isEqualTo(8);
        assertThat(result.repair()).contains("!= '1'");
    }
}
