package org.rastergrade.lms.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastergrade.Fixtures;
import org.rastergrade.cli.Run;

class FeedbackArchiveTest {
    @TempDir
    Path folder;

    private Map<String, String> archive(Object... moreArguments) throws IOException {
        Path zip = folder.resolve("feedback.zip");
        Run.of(Stream.concat(Stream.of("export", folder.resolve("out"), "--feedback", zip), Stream.of(moreArguments))
                        .toArray())
                .succeeded();
        return Fixtures.unzip(Files.readAllBytes(zip));
    }

    @Test
    void canvasGetsFilesOfTheTypeThatWasHandedIn() throws IOException {
        Fixtures.gradeClass(
                folder,
                "okaforada_4411_90210_linkedline.java",
                Fixtures.EMPTY,
                "lindbo_4412_90211_lab.zip",
                Fixtures.zip("A.java", Fixtures.GOOD));

        Map<String, String> entries = archive();

        assertThat(entries.get("okaforada_4411_90210_feedback-linkedline.java").lines())
                .allMatch(line -> line.startsWith("//"))
                .anyMatch(line -> line.contains("Nothing is drawn"));
        assertThat(Fixtures.unzip(entries.get("lindbo_4412_90211_lab.zip").getBytes(StandardCharsets.ISO_8859_1))
                        .get("feedback.html"))
                .contains("lindbo");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ada Okafor_5823_assignsubmission_file",
                "Ada Okafor_5823_assignsubmission_file_",
                "70112-5530 - Ada Okafor - Mar 2, 2026 905 PM"
            })
    void moodleAndBrightspaceGetTheirOwnFolderNamesBack(String name) throws IOException {
        Fixtures.gradeClass(folder, name + "/A.java", Fixtures.GOOD);

        assertThat(archive()).containsOnlyKeys(name + "/feedback.html");
    }

    @Test
    void sakaiGetsCommentsAndGradesInOneArchive() throws IOException {
        Fixtures.gradeClass(folder, "Lab 1/Okafor, Ada(aokafor)/Submission attachment(s)/A.java", Fixtures.GOOD);
        Path sheet = Fixtures.write(
                folder.resolve("sheet.csv"),
                "Lab 1,POINTS\n\nDisplay ID,ID,Last Name,First Name,grade\naokafor,aokafor,Okafor,Ada,\n");

        Map<String, String> entries = archive("--gradebook", sheet);

        assertThat(entries)
                .containsOnlyKeys(
                        "Lab 1/grades.csv",
                        "Lab 1/Okafor, Ada(aokafor)/comments.txt",
                        "Lab 1/Okafor, Ada(aokafor)/Feedback Attachment(s)/feedback.html");
        assertThat(entries.get("Lab 1/grades.csv"))
                .isEqualTo("Lab 1,POINTS\n\nDisplay ID,ID,Last Name,First Name,grade\naokafor,aokafor,Okafor,Ada,10\n");
    }

    @Test
    void sakaisSheetIsKnownInAnyLanguage() throws IOException {
        String sheet = """
                "Lab 1","SCORE_GRADE_TYPE"
                ""
                "Kimlik","No","Soyad","Ad","Not","Tarih","Geç"
                "ada","ada","Okafor","Ada","%s","2026-03-02T10:00:00Z","Vaktinde"
                """;
        Fixtures.gradeClass(
                folder, "Lab 1/grades.csv", sheet.formatted(""), "Lab 1/Okafor, Ada(ada)/Ekler/A.java", Fixtures.GOOD);

        Map<String, String> entries =
                archive("--gradebook", Fixtures.write(folder.resolve("sheet.csv"), sheet.formatted("")));

        assertThat(entries.get("Lab 1/grades.csv").getBytes(StandardCharsets.ISO_8859_1))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo(sheet.formatted("10"));
    }

    @Test
    void anAnonymousSakaiDownloadGetsItsFoldersBack() throws IOException {
        String name = "Lab 1/0b1c2d3e-1111-4222-8333-000000000001 anonymous";
        Fixtures.gradeClass(folder, name + "/Submission attachment(s)/A.java", Fixtures.GOOD);

        assertThat(archive()).containsKey(name + "/comments.txt");
    }

    @Test
    void pagesAndCommentsAreOnTheGradebooksScale() throws IOException {
        Fixtures.write(folder.resolve("out/overrides.csv"), "student,adjust,reason\n7,-1,style\n");
        Fixtures.gradeClass(
                folder,
                "Participant_7_assignsubmission_file/A.java",
                Fixtures.line("if (x0 == x1 && y0 == y1) return;" + Fixtures.CORRECT));
        Path book = Fixtures.write(
                folder.resolve("book.csv"),
                "Identifier,Grade,Maximum grade,Feedback comments\nParticipant 7,,100.00,\n");

        String page = archive("--gradebook", book, "--out", folder.resolve("upload.csv"))
                .get("Participant_7_assignsubmission_file/feedback.html");

        assertThat(page).contains(">65 / 100<", ">75 / 100<", ">-10<").doesNotContain(" / 10<", ">-2.5<");
        assertThat(Fixtures.read(folder.resolve("upload.csv"))).contains("Participant 7,65\n");
        assertThat(Fixtures.read(folder.resolve("upload-comments.csv")))
                .contains("Override -10 (style). Score: 65 / 100.");
    }

    @Test
    void blackboardTakesNone() {
        Fixtures.gradeClass(folder, "Lab 1_aokafor_attempt_2026-03-02-21-05-09_A.java", Fixtures.GOOD);

        assertThat(Run.of("export", folder.resolve("out"), "--feedback", folder.resolve("f.zip"))
                        .refusal())
                .contains("Blackboard takes no feedback archive");
    }

    @Test
    void sakaiKeepsTheInstructorsCommentAndTellsNoAbsenteeOfAZero() throws IOException {
        Fixtures.gradeClass(
                folder,
                "Lab 1/Okafor, Ada(aokafor)/Submission attachment(s)/A.java",
                Fixtures.GOOD,
                "Lab 1/Okafor, Ada(aokafor)/comments.txt",
                "Seen in office hours. Autograder: Lab 1: 2 / 10",
                "Lab 1/Lind, Bo(blind)/comments.txt",
                "");

        Map<String, String> entries = archive();

        assertThat(entries.get("Lab 1/Okafor, Ada(aokafor)/comments.txt"))
                .startsWith("Seen in office hours. Autograder: Lab 1: 10 / 10");
        assertThat(entries.keySet()).noneMatch(name -> name.contains("blind"));
    }

    @Test
    void sakaiIsSentNoNewlineThatWouldBecomeASecondBreak() throws IOException {
        String ada = "Lab 1/Okafor, Ada(aokafor)/";
        Fixtures.gradeClass(
                folder,
                ada + "Submission attachment(s)/A.java",
                Fixtures.GOOD,
                ada + "comments.txt",
                "<p>One</p>\r\n<pre>a\nb</pre>Autograder: Lab 1: 2 / 10<br>Score: 2 / 10.<p>Two</p>");

        assertThat(archive().get(ada + "comments.txt"))
                .startsWith("<p>One</p> <pre>a\nb</pre> Autograder: Lab 1: 10 / 10<br>")
                .endsWith("<br>Score: 10 / 10.<p>Two</p>")
                .containsOnlyOnce("\n");
        assertThat(archive("--no-comments")).containsOnlyKeys(ada + "Feedback Attachment(s)/feedback.html");
    }

    @Test
    void sakaisStepSaysToRelease() {
        Fixtures.gradeClass(folder, "Lab 1/Okafor, Ada(aokafor)/Submission attachment(s)/A.java", Fixtures.GOOD);

        assertThat(Run.of("export", folder.resolve("out"), "--feedback", folder.resolve("f.zip"))
                        .succeeded()
                        .out())
                .containsSubsequence("Upload All", "release option", "takes back every grade");
        assertThat(Run.of("export", folder.resolve("out"), "--feedback", folder.resolve("f.zip"), "--no-comments")
                        .succeeded()
                        .out())
                .contains("Leave the feedback comments and");
    }

    @Test
    void anExcusedStudentIsSentNoScore() throws IOException {
        Fixtures.gradeClass(
                folder, "okaforada_4411_901_A.java", Fixtures.EMPTY, "lindbo_4412_902_A.java", Fixtures.EMPTY);
        Path book = Fixtures.write(
                folder.resolve("book.csv"), "Student,ID,Section,Lab 1 (7)\nAda Okafor,4411,A,EX\nBo Lind,4412,A,\n");

        assertThat(archive("--gradebook", book)).containsOnlyKeys("lindbo_4412_902_A.java");
    }
}
