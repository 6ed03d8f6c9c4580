package org.rastergrade.assess.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rastergrade.Fixtures;
import org.rastergrade.input.exercise.Bundled;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.GroupResult;
import org.rastergrade.results.Scores;
import org.rastergrade.results.Status;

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
    void theCitedFailureIsFoundBeyondTheCases() {
        String source = Fixtures.line(
                "if (x1 < x0) stray(x0, out);" + Fixtures.CORRECT,
                "void stray(int x, Plotter out) { out.plot(x + 2, 0); }");

        Exhibit cited = Fixtures.verdict(Fixtures.SMALL_EXERCISE, Fixtures.submission("Work.java", source))
                .feedback()
                .cited()
                .orElseThrow();

        assertThat(cited.name()).isEmpty();
        assertThat(cited.observation().expected().size()).isLessThan(5);
        assertThat(cited.observation().extra()).hasSize(1);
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
}
