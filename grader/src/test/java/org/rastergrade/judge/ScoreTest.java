package org.rastergrade.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rastergrade.Fixtures;
import org.rastergrade.exercise.Bundled;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.GroupResult;
import org.rastergrade.results.Scores;
import org.rastergrade.results.Status;
import org.rastergrade.sandbox.protocol.Site;

class ScoreTest {
    @Test
    void aPinnedConventionLeavesAnotherFormItsPixelsAndSaysHowItDiffers() {
        String classic = Fixtures.read(Fixtures.EXAMPLES.resolve("ada/BresenhamLine.java"));
        String pinned = Bundled.named("bresenham-line").text().replace("convention: any", "convention: classic");

        ExerciseResult other = Fixtures.grade(pinned, Fixtures.GOOD);

        assertThat(Fixtures.grade(pinned, classic).status()).isEqualTo(Status.PASSED);
        assertThat(Fixtures.grade("bresenham-line", Fixtures.GOOD).convention()).isEqualTo("error");
        assertThat(other.score()).isBetween(7.0, 9.0);
        assertThat(Fixtures.ids(other)).containsExactly("other-convention");
    }

    @Test
    void roundingNeverReachesFullMarks() {
        String exercise = Fixtures.SMALL_EXERCISE.replace("weight: 2", "weight: 100000");

        assertThat(Fixtures.grade(exercise, Fixtures.line("if (x0 == 3) return;" + Fixtures.CORRECT))
                        .score())
                .isEqualTo(9.99);
        assertThat(Scores.scale(9.99, 10, 1)).isEqualTo(0.99);
    }

    @Test
    void theSmallestFailureIsFoundBeyondTheCasesAndBlamesItsLine() {
        String source = Fixtures.line(
                "if (x1 < x0) stray(x0, out);" + Fixtures.CORRECT,
                "void stray(int x, Plotter out) { out.plot(x + 2, 0); }");

        Exhibit smallest = Fixtures.verdict(Fixtures.SMALL_EXERCISE, Fixtures.submission("Work.java", source))
                .feedback()
                .smallest()
                .orElseThrow();

        assertThat(smallest.observation().expected().size()).isEqualTo(2);
        assertThat(smallest.blame()).contains(new Site("Work.java", 6));
    }

    @Test
    void anEllipsesTipIsOptionalUnlessTheExerciseRequiresIt() {
        String source = Fixtures.read(Path.of("src/test/resources/programs/midpoint-ellipse/evaluated.java"))
                .replace("while (++x <= rx)", "while (false)");
        String strict = Bundled.named("midpoint-ellipse").text() + "require: tip\n";

        assertThat(Fixtures.grade("midpoint-ellipse", source).status()).isEqualTo(Status.PASSED);
        assertThat(Fixtures.ids(Fixtures.grade(strict, source))).containsExactly("axis-pixel-missing");
        assertThat(new Soundness(Fixtures.exercise(strict)).faults()).isEmpty();
    }

    @Test
    void theGroupsAddUpToThePoints() {
        List<GroupResult> groups =
                Fixtures.grade("bresenham-line", Fixtures.GOOD).groups();

        assertThat(Scores.round(groups.stream().mapToDouble(GroupResult::max).sum()))
                .isEqualTo(10);
        assertThat(groups).allMatch(group -> group.score() == group.max());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        x += xInc; y += xInc;             | 0 | wrong-increment
        x += yInc; y += xInc;             | 0 | wrong-increment
        x += 1; y += dx / (double) dy;    | 0 | wrong-increment
        x += xInc; y += yInc;             | 1 | update-order
        """)
    void aStraightButWrongDdaLineIsNamed(String step, int headStart, String id) {
        String source = Fixtures.line(
                "int dx = x1 - x0, dy = y1 - y0, n = Math.max(Math.abs(dx), Math.abs(dy)), ahead = " + headStart + ";"
                        + " double xInc = dx / (double) Math.max(n, 1), yInc = dy / (double) Math.max(n, 1), x = x0, y = y0;"
                        + " if (n == Math.abs(dx)) y += ahead * yInc; else x += ahead * xInc;"
                        + " for (int i = 0; i <= n; i++) { out.plot((int) Math.round(x), (int) Math.round(y)); " + step
                        + " }");

        assertThat(Fixtures.ids(Fixtures.grade("dda-line", source))).containsExactly(id);
    }
}
