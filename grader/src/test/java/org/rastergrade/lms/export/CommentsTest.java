package org.rastergrade.lms.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastergrade.Fixtures;
import org.rastergrade.cli.Run;

/** All people are invented. */
class CommentsTest {
    private static final String PASSES = "Autograder: Every case passes. Score: 10 / 10.";
    private static final String WORKSHEET = """
            Identifier,Status,Grade,Maximum grade,Last modified (grade),Feedback comments
            Participant 1,Submitted for grading -  - ,4.00,10.00,-,%s
            Participant 2,Submitted for grading -  - ,,10.00,-,
            """;
    private static final String GRADEBOOK = """
            First name,Last name,Assignment: Lab 1 (Real),Assignment: Lab 1 (Feedback)
            Ada,Okafor,-,%s
            Bo,Lind,-,
            """;
    private static final String BLACKBOARD = """
            Username,Lab 1 [Total Pts: 10 Score] |8,Grading Notes,Notes Format,Feedback to Learner,Feedback Format
            ada,,,,<a href=slides>dx&lt;dy</a>,HTML
            """;

    @TempDir
    Path folder;

    private void gradeAdaAndBo() {
        Fixtures.gradeClass(
                folder,
                "Ada Okafor_1_assignsubmission_file/A.java",
                Fixtures.GOOD,
                "Bo Lind_2_assignsubmission_file/A.java",
                Fixtures.GOOD);
    }

    private String export(String gradebook, Object... more) {
        return Exports.fill(folder, gradebook.getBytes(UTF_8), more).succeeded().out();
    }

    private List<String> lines(String file) {
        return Fixtures.read(folder.resolve(file)).lines().toList();
    }

    @Test
    void aWorksheetsCommentsGoFirstInAFileWithoutGrades() {
        gradeAdaAndBo();

        String report = export(WORKSHEET.formatted("Autograder: Nothing is drawn. Score: 4 / 10."));

        assertThat(lines("upload.csv"))
                .containsExactly("Identifier,Grade,Last modified (grade)", "Participant 1,10,-", "Participant 2,10,-");
        assertThat(lines("upload-comments.csv"))
                .containsExactly(
                        "Identifier,Grade,Last modified (grade),Feedback comments",
                        "Participant 1,,-," + PASSES,
                        "Participant 2,,-," + PASSES);
        assertThat(report)
                .containsSubsequence(
                        "Next steps", "Grant attempts", "--no-comments", "upload-comments.csv", "upload.csv", "tick")
                .doesNotContain("earlier comment");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"See the slides. Test dx<dy.", "See me. " + PASSES, PASSES + " See me.", "Autograder: too strict"
            })
    void anInstructorsCommentIsNeverSentBackToMoodle(String comment) {
        gradeAdaAndBo();

        String report = export(WORKSHEET.formatted(comment));

        assertThat(lines("upload.csv")).contains("Participant 1,10,-");
        assertThat(lines("upload-comments.csv")).hasSize(2).endsWith("Participant 2,,-," + PASSES);
        assertThat(report)
                .containsSubsequence("Keep your own comment", "Participant 1")
                .doesNotContain("earlier comment");
    }

    @Test
    void withoutCommentsThereIsOneFileAndAnOutdatedCommentIsPointedOut() {
        gradeAdaAndBo();

        String report = export(WORKSHEET.formatted("Autograder: Nothing is drawn. Score: 4 / 10."), "--no-comments");

        assertThat(lines("upload.csv")).contains("Participant 1,10,-");
        assertThat(folder.resolve("upload-comments.csv")).doesNotExist();
        assertThat(report)
                .contains("Participant 1 keeps an earlier comment that says \"Score: 4 / 10.\"")
                .doesNotContain("upload-comments.csv", "Keep your own");
    }

    @Test
    void aFileOfCommentsFromAnEarlierExportIsNamed() {
        gradeAdaAndBo();
        export(WORKSHEET.formatted(""));

        assertThat(export(WORKSHEET.formatted(""), "--no-comments"))
                .contains("Do not upload " + folder.resolve("upload-comments.csv"));
    }

    @Test
    void theFileOfCommentsOverwritesNoInput() {
        gradeAdaAndBo();
        Path worksheet = Fixtures.write(folder.resolve("lab-comments.csv"), WORKSHEET.formatted(""));

        assertThat(Run.of("export", folder.resolve("out"), "--gradebook", worksheet, "-o", folder.resolve("lab.csv"))
                        .refusal())
                .contains("lab-comments.csv would overwrite");
        assertThat(folder.resolve("lab.csv")).doesNotExist();
    }

    @Test
    void theGradersOwnTextIsNotTakenForHtml() {
        Fixtures.write(folder.resolve("out/overrides.csv"), "student,adjust,reason\n1,-1,dx<dy && p<=0 &lt;\n");
        gradeAdaAndBo();

        export(WORKSHEET.formatted(""));

        assertThat(lines("upload-comments.csv").get(1)).contains("(dx&lt;dy &amp;&amp; p&lt;=0 &amp;lt;)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Reopened", "Erneut geöffnet"})
    void aSecondExportUsesUpNoNewAttempt(String status) {
        gradeAdaAndBo();

        String report = export(WORKSHEET.formatted("").replaceFirst("Submitted for grading", status));

        assertThat(lines("upload.csv")).hasSize(2).endsWith("Participant 2,10,-");
        assertThat(lines("upload-comments.csv")).noneMatch(line -> line.startsWith("Participant 1"));
        assertThat(report).contains("Participant 1: a new attempt is open", "10 / 10");
    }

    @Test
    void aGroupsAttemptsAreToBeGrantedManually() {
        Fixtures.gradeClass(folder, "Red_57_assignsubmission_file/A.java", Fixtures.GOOD);

        assertThat(export("Identifier,Group,Grade,Maximum grade\nParticipant 1,Red,,10\n"))
                .containsSubsequence("Grant attempts", "Manually", "the group's attempts", "Upload grading worksheet");
    }

    @Test
    void moodlesGradebookTakesCommentsWithTheGradesUntilOneIsTheInstructors() {
        gradeAdaAndBo();

        export(GRADEBOOK.formatted(""));
        assertThat(lines("upload.csv")).endsWith("Ada,Okafor,10," + PASSES, "Bo,Lind,10," + PASSES);
        assertThat(folder.resolve("upload-comments.csv")).doesNotExist();

        assertThat(export(GRADEBOOK.formatted("See the slides.")))
                .containsSubsequence("Next steps", "upload.csv", "upload-comments.csv");
        assertThat(lines("upload.csv")).endsWith("Ada,Okafor,10", "Bo,Lind,10");
        assertThat(lines("upload-comments.csv")).hasSize(2).endsWith("Bo,Lind,10," + PASSES);
    }

    @Test
    void aZeroDoesNotSendAnInstructorsCommentBackEither() {
        Fixtures.gradeClass(folder, "Bo Lind_2_assignsubmission_file/A.java", Fixtures.GOOD);

        export(GRADEBOOK.formatted("See the slides."), "--zero-missing");

        assertThat(lines("upload.csv")).endsWith("Ada,Okafor,0", "Bo,Lind,10");
    }

    @Test
    void anExportThatKeepsItsTagsGetsTheCommentBehindTheInstructors() {
        Fixtures.gradeClass(folder, "ada.java", Fixtures.GOOD);

        export(BLACKBOARD);
        assertThat(lines("upload.csv")).endsWith("ada,10,,,<a href=slides>dx&lt;dy</a> " + PASSES + ",HTML");

        export(BLACKBOARD, "--no-comments");
        assertThat(lines("upload.csv")).containsExactly("Username,Lab 1 [Total Pts: 10 Score] |8", "ada,10");
    }

    @Test
    void aFreshSakaiFileCanLeaveCommentsOut() {
        Fixtures.gradeClass(folder, "ada.java", Fixtures.GOOD);

        Run.of(
                        "export",
                        folder.resolve("out"),
                        "--format",
                        "sakai",
                        "--no-comments",
                        "-o",
                        folder.resolve("upload.csv"))
                .succeeded();

        assertThat(lines("upload.csv")).containsExactly("Student ID,Name,Lab 1 [10]", "ada,ada,10");
    }
}
