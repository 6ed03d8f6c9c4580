package org.rastergrade.run.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.rastergrade.Fixtures;
import org.rastergrade.cli.Run;
import org.rastergrade.input.exercise.Assignment;
import org.rastergrade.input.exercise.ExerciseLibrary;
import org.rastergrade.input.exercise.ReferenceRunner;
import org.rastergrade.lms.gradescope.GradescopeResults;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.SubmissionResult;
import org.rastergrade.run.Language;
import org.rastergrade.support.files.Text;

/** Programs that try to spell out the hidden input, 7341, and every output that a student gets. All people are invented. */
class HiddenTextTest {
    private static final String SECRET = "7341";

    @TempDir
    Path folder;

    static Stream<Arguments> spies() {
        return Stream.of(
                Arguments.of(Language.JAVA, "", "System.out.println(x0); if (x0 > 99) throw new Error(\"at \" + x0);"),
                Arguments.of(
                        Language.C, "", "char name[20]; sprintf(name, \"f%d\", x0); if (x0 > 99) rg_stand_in(name);"),
                Arguments.of(
                        Language.C,
                        "#include <assert.h>",
                        "char s[20]; sprintf(s, \"%d\", x0); if (x0 > 99) __assert_fail(s, s, 1, s);"),
                Arguments.of(
                        Language.CPP, "#include <string>", "if (x0 > 99) rg_stand_in(std::to_string(x0).c_str());"),
                Arguments.of(Language.PYTHON, "import pygame", "if x0 > 99: getattr(pygame, 'f%d' % x0)()"),
                Arguments.of(Language.PYTHON, "", "if x0 > 99: raise type('E%d' % x0, (Exception,), {})(x0)"),
                Arguments.of(
                        Language.PYTHON,
                        "",
                        "if x0 > 99: exec(compile('\\n' * (x0 - 1) + '__real__(.5); 1 / 0', 'source/0', 'exec'))"));
    }

    /** It also draws rubbish, which no proof explains, so that the grader says all that it can. */
    private static String spy(Language language, String head, String statement) {
        String rubbish = "out.plot(x0 * y0 % 7, y1 % 5)" + (language == Language.PYTHON ? "" : ";");
        return Answers.line(language, head, statement + "\n" + rubbish);
    }

    @ParameterizedTest
    @MethodSource("spies")
    void onlyTheInstructorReadsWhatAProgramSaidInAHiddenCase(Language language, String head, String statement) {
        Answers.require(language);
        String source = spy(language, head, statement);
        String file = "Line." + language.extension();
        Path exercise = Fixtures.write(
                folder.resolve("lab.yaml"), Answers.SMALL_EXERCISE + "rules: {integer-only: 10}\nfeedback: fix\n");

        for (String prefix : List.of("okaforada_4411_901_", "Ada Okafor_1_assignsubmission_file/")) {
            Path download = Fixtures.write(folder.resolve("download.zip"), Fixtures.zip(prefix + file, source));
            Run.of("grade", download, "-e", exercise, "-o", folder.resolve("out"))
                    .succeeded();
            SubmissionResult result = Fixtures.results(folder).submissions().get(0);
            ExerciseResult graded = result.exercises().get(0);

            assertThat(graded.attention() + " " + graded.hiddenFailures()).containsPattern(SECRET + "(?!,9)");
            assertThat(Fixtures.read(folder.resolve("out").resolve(result.page())))
                    .contains("hidden cases")
                    .doesNotContain(SECRET);
            assertThat(feedbackArchive()).isNotEmpty().noneMatch(text -> text.contains(SECRET));
            assertThat(result.forStudent().toString()).doesNotContain(SECRET);
        }
        assertThat(moodleComments()).contains("Some pixels are wrong").doesNotContain(SECRET);
        assertThat(onGradescope(exercise)).contains("after_published").doesNotContain(SECRET);
    }

    private Collection<String> feedbackArchive() {
        Run.of("export", folder.resolve("out"), "--feedback", folder.resolve("feedback.zip"))
                .succeeded();
        return Fixtures.unzip(Text.bytes(folder.resolve("feedback.zip"), 100)).values();
    }

    private String moodleComments() {
        Path worksheet = Fixtures.write(folder.resolve("worksheet.csv"), """
                Identifier,Full name,Status,Grade,Maximum grade,Grade can be changed,Last modified (submission),Last modified (grade),Feedback comments
                Participant 1,Ada Okafor,Submitted for grading,,10.00,Yes,-,-,
                """);
        Run.of("export", folder.resolve("out"), "--gradebook", worksheet, "--out", folder.resolve("upload.csv"))
                .succeeded();
        return Fixtures.read(folder.resolve("upload.csv")) + Fixtures.read(folder.resolve("upload-comments.csv"));
    }

    private String onGradescope(Path exercise) {
        Assignment assignment = new ExerciseLibrary(ReferenceRunner.NONE).load(List.of(exercise.toString()));
        return GradescopeResults.of(
                        assignment,
                        Fixtures.results(folder).submissions().get(0).forStudent())
                .toString();
    }
}
