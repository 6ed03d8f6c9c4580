package org.rastergrade.run.java.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.rastergrade.Fixtures;
import org.rastergrade.cli.Run;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.Status;
import org.rastergrade.workflow.grading.Grader;

/** Files as students really hand them in. */
class SubmissionShapeTest {
    private static final String GOOD = Fixtures.GOOD;
    private static final String CIRCLE = Fixtures.read(Fixtures.EXAMPLES.resolve("ada/MidpointCircle.java"));

    private static ExerciseResult grade(Object... files) {
        return Fixtures.verdict("bresenham-line", Fixtures.submission(files)).result();
    }

    private static Named<Object[]> shape(String name, Object... files) {
        return Named.of(name, files);
    }

    static Stream<Arguments> acceptedShapes() {
        String plotter = "public interface Plotter { void plot(int x, int y); void decision(long value); }";
        String rasterizer =
                "public interface LineRasterizer { void drawLine(int a, int b, int c, int d, Plotter out); }";
        return Stream.of(
                        shape("a byte-order mark and CRLF", "A.java", "\uFEFF" + GOOD.replace("\n", "\r\n")),
                        shape("UTF-16", "A.java", GOOD.getBytes(StandardCharsets.UTF_16)),
                        shape(
                                "Windows-1252",
                                "A.java",
                                Fixtures.line("int größe = 'é';" + Fixtures.CORRECT)
                                        .getBytes(Fixtures.WINDOWS_1252)),
                        shape(
                                "GBK",
                                "A.java",
                                Fixtures.line("String s = \"画直线誠\";" + Fixtures.CORRECT)
                                        .getBytes(Charset.forName("GBK"))),
                        shape("a package and an import on one line", "A.java", "package a.b; " + GOOD),
                        shape(
                                "a resubmission suffix",
                                "BresenhamLine-1.java",
                                GOOD,
                                "BresenhamLine.java",
                                Fixtures.EMPTY),
                        shape("a browser's suffix", "BresenhamLine (2).java", GOOD),
                        shape("an editor's extension", "BresenhamLine.java.txt", GOOD),
                        shape("another name for the class", "A.java", GOOD.replace("BresenhamLine", "Mine")),
                        shape(
                                "a nested class",
                                "A.java",
                                GOOD.replace("public class", "class Outer { private static class") + "}"),
                        shape("an inner class", "A.java", GOOD.replace("public class", "class Outer { class") + "}"),
                        shape(
                                "the student's own SPI",
                                "A.java",
                                GOOD.replace("import org.rastergrade.spi.*;", ""),
                                "Plotter.java",
                                plotter,
                                "LineRasterizer.java",
                                rasterizer),
                        shape(
                                "the SPI's sources",
                                "A.java",
                                GOOD,
                                "org/rastergrade/spi/Plotter.java",
                                "package org.rastergrade.spi; " + plotter),
                        shape(
                                "a copy by Windows Explorer",
                                "BresenhamLine.java",
                                GOOD,
                                "BresenhamLine - Copy.java",
                                Fixtures.line("out.plot(0, 0);")),
                        shape(
                                "a backup folder",
                                "src/BresenhamLine.java",
                                GOOD,
                                "old/BresenhamLine.java",
                                Fixtures.line("out.plot(0, 0);")),
                        shape(
                                "an untouched stub",
                                "Work.java",
                                GOOD,
                                "src/main/java/BresenhamLine.java",
                                Fixtures.EMPTY),
                        shape("a broken file beside it", "A.java", GOOD, "Draft.java", "class Draft { int"),
                        shape(
                                "an IDE project",
                                "p.zip",
                                Fixtures.zip(
                                        "lab/src/main/java/BresenhamLine.java",
                                        GOOD,
                                        "lab/src/main/java/module-info.java",
                                        "module lab {}",
                                        "lab/src/main/java/package-info.java",
                                        "package x;",
                                        "lab/target/BresenhamLine.java",
                                        Fixtures.EMPTY,
                                        "lab/.git/BresenhamLine.java",
                                        Fixtures.EMPTY,
                                        "lab/BresenhamLine.class",
                                        "junk",
                                        "__MACOSX/lab/._BresenhamLine.java",
                                        "junk",
                                        "lab/src/test/java/LineTest.java",
                                        "import org.junit.jupiter.api.Test; class LineTest { @Test void t() { new BresenhamLine(); } }")),
                        shape(
                                "a zip of zips",
                                "a.zip",
                                Fixtures.zip("b.zip", Fixtures.zip("c.tar.gz", Fixtures.tarGz("x/A.java", GOOD)))),
                        shape("an entry that points outside", "a.zip", Fixtures.zip("../../A.java", GOOD)))
                .map(Arguments::of);
    }

    @ParameterizedTest
    @MethodSource("acceptedShapes")
    void aCorrectProgramIsFound(Object[] files) {
        ExerciseResult result = grade(files);

        assertThat(result.status()).as(result.headline()).isEqualTo(Status.PASSED);
    }

    @Test
    void aChangedParameterTypeGetsTheSignature() {
        ExerciseResult result = grade("A.java", Fixtures.EMPTY.replace("int x0", "double x0"));

        assertThat(result.status()).isEqualTo(Status.COMPILE_ERROR);
        assertThat(result.message()).contains("public void drawLine(int x0, int y0, int x1, int y1, Plotter out)");
    }

    @Test
    void aCompileErrorCostsOnlyTheExerciseThatNeedsTheFile() {
        Grader grader = new Grader(List.of(Fixtures.exercise("bresenham-line"), Fixtures.exercise("midpoint-circle")));

        List<ExerciseResult> results = grader.grade(
                        Fixtures.submission("L.java", Fixtures.line("int a = \"\";"), "C.java", CIRCLE), Run.SANDBOX)
                .results();

        assertThat(results).extracting(ExerciseResult::status).containsExactly(Status.COMPILE_ERROR, Status.PASSED);
        assertThat(results.get(0).message()).contains("L.java:4: error: incompatible types");
    }

    @Test
    void twoCandidatesAreListedAndNeitherIsGuessed() {
        ExerciseResult result = grade(
                "A.java", GOOD.replace("BresenhamLine", "First"), "B.java", GOOD.replace("BresenhamLine", "Second"));

        assertThat(result.status()).isEqualTo(Status.MISSING);
        assertThat(result.message()).contains("First in A.java", "Second in B.java");
    }

    @Test
    void twoVersionsWithAnEqualClaimAreNotGuessedBetween() {
        ExerciseResult result =
                grade("bold/BresenhamLine.java", GOOD, "other/BresenhamLine.java", Fixtures.line("out.plot(0, 0);"));

        assertThat(result.status()).isEqualTo(Status.MISSING);
        assertThat(result.message()).contains("bold/BresenhamLine.java", "other/BresenhamLine.java");
    }

    @Test
    void aBackupDoesNotStandInForWorkThatDoesNotCompile() {
        assertThat(grade("BresenhamLine.java", Fixtures.line("int a = \"\";"), "old/BresenhamLine.java", GOOD)
                        .status())
                .isEqualTo(Status.COMPILE_ERROR);
    }

    @Test
    void anEmptyClassOfTheRightNameIsGradedAndTheStudentIsToldOfTheOther() {
        ExerciseResult result = Fixtures.verdict(
                        "bresenham-line",
                        Fixtures.submission(
                                "BresenhamLine.java",
                                Fixtures.EMPTY,
                                "Mine.java",
                                GOOD.replace("BresenhamLine", "Mine")))
                .result();

        assertThat(result.score()).isZero();
        assertThat(result.message()).contains("which is empty", "not Mine in Mine.java");
    }
}
