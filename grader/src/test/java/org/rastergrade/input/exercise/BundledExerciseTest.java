package org.rastergrade.input.exercise;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rastergrade.Fixtures;
import org.rastergrade.assess.adjustment.Adjuster;
import org.rastergrade.catalogue.Catalogue;
import org.rastergrade.cli.Run;
import org.rastergrade.input.submission.Submission;
import org.rastergrade.output.page.StudentPage;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.Status;
import org.rastergrade.results.SubmissionResult;
import org.rastergrade.spi.PixelGrid;
import org.rastergrade.trace.Rasterizers;
import org.rastergrade.trace.Trace;
import org.rastergrade.workflow.grading.Graded;
import org.rastergrade.workflow.grading.Grader;

/** What must hold for every bundled exercise. */
class BundledExerciseTest {
    static List<String> ids() {
        return Catalogue.ids();
    }

    /** Where the method is given a grid, plotting sets its pixels. */
    private static String program(Exercise exercise, String body) {
        Class<?> type = exercise.shape().type();
        if (Rasterizers.output(type) == PixelGrid.class) {
            body = body.replaceAll("out\\.plot\\(([^,]*),([^,)]*)[^)]*\\)", "grid.set($1,$2, color)")
                    .replaceAll("out\\.[^;]*;", "");
        }
        return "import org.rastergrade.spi.*; class Work implements " + type.getSimpleName() + " { "
                + Rasterizers.signature(type) + " { " + body + " } }";
    }

    @ParameterizedTest
    @MethodSource("ids")
    void itIsSound(String id) {
        assertThat(Run.of("validate", id).succeeded().out()).startsWith("sound");
    }

    @ParameterizedTest
    @MethodSource("ids")
    void anEmptyMethodEarnsNothingAndAReplayLittle(String id) {
        Exercise exercise = Fixtures.exercise(id);
        Trace example = exercise.cases().get(0).problem().reference();
        String replay = IntStream.range(0, example.plotCount())
                        .mapToObj(i -> "out.color(" + example.color(i) + "); out.plot(" + example.x(i) + ", "
                                + example.y(i) + ", " + example.intensity(i) + ");")
                        .collect(joining())
                + example.vertices().stream()
                        .map(at -> "out.vertex(" + at.x() + ", " + at.y() + ");")
                        .collect(joining())
                + Arrays.stream(example.decisions())
                        .mapToObj(value -> "out.decision(" + value + ");")
                        .collect(joining());

        ExerciseResult replayed = Fixtures.grade(id, program(exercise, replay));

        assertThat(Fixtures.grade(id, program(exercise, "")).score()).isZero();
        assertThat(replayed.status()).isEqualTo(Status.FAILED);
        assertThat(replayed.score()).isLessThanOrEqualTo(0.15 * replayed.max());
    }

    @ParameterizedTest
    @MethodSource("ids")
    void itsPublicCopyHasTheSamePublicCasesAndNothingHidden(String id) {
        Exercise whole = Fixtures.exercise(id);
        String text = Copies.exercise(whole.publicPart());

        Exercise copy = Fixtures.exercise(text);

        assertThat(text).doesNotContain("hidden:", "\nseed:", "hidden-seed:");
        assertThat(copy.heading()).isEqualTo(whole.publicPart().heading());
        assertThat(copy.marking().decisionShare()).isCloseTo(whole.marking().decisionShare(), within(1e-12));
        assertThat(copy.marking().rules()).isEqualTo(whole.marking().rules());
        assertThat(copy.cases())
                .extracting(each -> List.of(
                        each.name(), each.group(), each.weight(), each.problem().input()))
                .isEqualTo(whole.publicCases().stream()
                        .map(each -> List.of(
                                each.name(),
                                each.group(),
                                each.weight(),
                                each.problem().input()))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("ids")
    void aFailureCanBeDrawnOnAPage(String id) {
        Exercise exercise = Fixtures.exercise(id);
        Submission submission = Fixtures.submission(
                "Work.java",
                program(
                        exercise,
                        "out.plot(1, 1, 0.5); out.plot(Integer.MIN_VALUE, Integer.MAX_VALUE); out.vertex(1e300, Double.NaN); out.decision(Double.NaN);"));
        Graded graded = new Grader(List.of(exercise)).grade(submission, Run.SANDBOX);
        SubmissionResult result =
                graded.total(submission.identity(), new Adjuster(Assignment.Terms.NONE, 10, Map.of()), "");

        String page = StudentPage.of(
                        "Lab", result, graded.verdicts(), graded.sources().files())
                .html();

        assertThat(page).contains("Your program on", "class=\"picture").hasSizeLessThan(300_000);
    }
}
