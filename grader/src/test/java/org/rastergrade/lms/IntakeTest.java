package org.rastergrade.lms;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rastergrade.Fixtures;
import org.rastergrade.input.submission.Clutter;
import org.rastergrade.input.submission.Download;
import org.rastergrade.input.submission.Entry;
import org.rastergrade.input.submission.Sources;
import org.rastergrade.input.submission.Submission;
import org.rastergrade.lms.platform.Attempt;
import org.rastergrade.results.Origin;
import org.rastergrade.run.protocol.SourceFile;

class IntakeTest {
    private static Intake read(Object... namesAndContents) {
        return Intake.of(
                new Download(Fixtures.entries(namesAndContents), List.of(), true, () -> {}),
                Optional.empty(),
                Attempt.LATEST);
    }

    private static List<String> paths(Submission submission) {
        return submission.entries().stream().map(Entry::path).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            okaforada_4411_90210_Foo.java                                  | CANVAS      | 4411       | okaforada   | Foo.java
            submissions/núñezanalu_LATE_4411_90210_7_Foo-1.java            | CANVAS      | 4411       | núñezanalu  | 7_Foo-1.java
            okaforada_4411_90210_2026_lab.java                             | CANVAS      | 4411       | okaforada   | 2026_lab.java
            team_3_4411_90210_Foo.java                                     | CANVAS      | 4411       | team_3      | Foo.java
            LATE_anon_x7Kq2_90210_Foo.java                                 | CANVAS      | anon_x7Kq2 | ``          | Foo.java
            okaforada_4411_text.html                                       | CANVAS      | 4411       | okaforada   | text.html
            Ada Okafor_5823_assignsubmission_file/src/Foo.java             | MOODLE      | 5823       | Ada Okafor  | src/Foo.java
            Ada Okafor_5823_assignsubmission_file_My_Foo.java              | MOODLE      | 5823       | Ada Okafor  | My_Foo.java
            Pat O'Dowd_5823_assignsubmission_file_/Foo.java                | MOODLE      | 5823       | Pat O'Dowd  | Foo.java
            Default group_assignsubmission_file/Foo.java                   | MOODLE      | Default group | Default group | Foo.java
            Lab 1_aokafor_attempt_2026-03-02-21-05-09_Foo.java             | BLACKBOARD  | aokafor    | ``          | Foo.java
            Lab_1001_attempt_2026-03-02-21-05-09_my_attempt_2.zip          | BLACKBOARD  | 1001       | ``          | my_attempt_2.zip
            lab_1_1001_attempt_2026-03-02-21-05-09_Foo.java                | BLACKBOARD  | 1001       | ``          | Foo.java
            70112-5530 - Ada Okafor - Mar 2, 2026 905 PM - A - B.java      | BRIGHTSPACE | 70112      | Ada Okafor  | A - B.java
            70112-5530 - Zoë Marsh - Mar 2, 2026 9:05 PM/a.tar.gz          | BRIGHTSPACE | 70112      | Zoë Marsh   | a.tar.gz
            70112-5530 - aokafor Ada Okafor - Mar 2, 2026 0905 PM/A.java   | BRIGHTSPACE | 70112      | Ada Okafor  | A.java
            70112-5530 - Ada Okafor - 20261001 - Mar 2, 2026 905 PM/A.java | BRIGHTSPACE | 70112      | Ada Okafor - 20261001 | A.java
            Lab (1)/Okafor, Ada(aokafor)/Submission attachment(s)/Foo.java | SAKAI       | aokafor    | Okafor, Ada | Foo.java
            Lab 1/Okafor, Ada(aokafor)_Submission attachment(s)_Foo.java   | SAKAI       | aokafor    | Okafor, Ada | Foo.java
            class/ada (2)/Foo.java                                         | FOLDER      | ada (2)    | ``          | Foo.java
            ada_2026_1.java                                                | FOLDER      | ada_2026_1 | ``          | ada_2026_1.java
            """)
    void anEntrySaysWhoseItIs(String entry, Lms lms, String id, String name, String file) {
        Intake intake = read(entry, "");

        assertThat(intake.lms()).isEqualTo(lms);
        assertThat(intake.submissions()).singleElement().satisfies(submission -> {
            assertThat(submission.identity().id()).isEqualTo(id);
            assertThat(submission.identity().name()).isEqualTo(name);
            assertThat(paths(submission)).containsExactly(file);
        });
    }

    @Test
    void blackboardGradesOneWholeAttemptUnderItsOriginalNames() {
        String sidecar =
                "Name: Ada Okafor (a_okafor)\r\nFiles:\r\n\tOriginal filename: Line.java\r\n\tFilename: Lab_1_a_okafor_attempt_2026-03-03-08-00-00_L1ne.java\r\n";

        Intake intake = read(
                "Lab_1_a_okafor_attempt_2026-03-02-21-05-09_Line.java",
                "",
                "Lab_1_a_okafor_attempt_2026-03-02-21-05-09_Circle.java",
                "",
                "Lab_1_a_okafor_attempt_2026-03-03-08-00-00.txt",
                sidecar,
                "Lab_1_a_okafor_attempt_2026-03-03-08-00-00_L1ne.java",
                "",
                "Lab_1_b_lind_attempt_2026-03-01-10-00-00.txt",
                "Files:\nNo files were attached to this submission.\n");

        assertThat(intake.submissions())
                .extracting(each -> each.identity().label())
                .containsExactly("Ada Okafor (a_okafor)", "b_lind");
        assertThat(paths(intake.submissions().get(0))).containsExactly("Line.java");
        assertThat(intake.submissions().get(0).identity().origin().submitted()).isEqualTo("2026-03-03T08:00:00");
        assertThat(intake.submissions().get(1).entries()).isEmpty();
    }

    @Test
    void brightspaceCompletesAPartialUploadAndSaysSo() throws Exception {
        Intake intake = read(
                "1-5 - Ada Okafor - Mar 10, 2026 1205 AM - Line.java", "class Line { int version = 2; }",
                "1-5 - Ada Okafor - Mar 9, 2026 1159 PM - lab.zip",
                        Fixtures.zip("Old.java", "class Line {}", "Circle.java", "class Circle {}"),
                "index.html", "");

        Sources sources = Sources.read(intake.submissions().get(0));

        assertThat(intake.notices()).isEmpty();
        assertThat(sources.files()).extracting(SourceFile::fileName).containsExactly("Line.java", "Circle.java");
        assertThat(sources.notes()).anyMatch(note -> note.contains("Circle.java was taken from an earlier upload"));
    }

    @Test
    void sakaiGivesTimesAndMembersAndKeepsFeedbackOut() {
        Submission team = read(
                        "Lab 1/grades.csv",
                                "Lab 1,POINTS\n\nDisplay ID,ID,Last Name,First Name,grade,Submission date,Late submission\ng1,g1,A,,,,Late\n",
                        "Lab 1/Team A (g1)/timestamp.txt", "2026-03-02T21:05:09Z",
                        "Lab 1/Team A (g1)/members.txt", "Okafor, Ada(aokafor); Lind, Bo(blind)",
                        "Lab 1/Team A (g1)/Submission attachment(s)/Foo.java", "",
                        "Lab 1/Team A (g1)/Feedback Attachment(s)/Solution.java", "")
                .submissions()
                .get(0);

        assertThat(paths(team)).containsExactly("Foo.java");
        assertThat(team.identity().origin())
                .extracting(
                        Origin::key, Origin::username, Origin::submitted, Origin::late, Origin::entry, Origin::members)
                .containsExactly(
                        "g1", "g1", "2026-03-02T21:05:09Z", true, "Lab 1/Team A (g1)", List.of("aokafor", "blind"));
    }

    @Test
    void codeInATextEntryIsHandedIn() {
        String code = "<p>class A {}</p>";
        Intake sakai = read("Lab/Okafor, Ada(ada)/Okafor, Ada(ada)_submissionText.html", code);
        Intake blackboard = read(
                "Lab_ada_attempt_2026-03-02-21-05-09.txt",
                "Name: Ada Okafor (ada)\nAssignment: Lab\n\nSubmission Field:\n" + code
                        + "\n\nComments:\nThere are no student comments for this assignment.\n\nFiles:\nNo files were attached to this submission.\n");

        assertThat(paths(sakai.submissions().get(0))).containsExactly("submissionText.html");
        assertThat(paths(blackboard.submissions().get(0))).containsExactly("typed-text.html");
    }

    @Test
    void whatIsNotGradedIsReported() {
        assertThat(read("a_11_22_A.java", "", "b_12_23_A.java", "", "stray.java", "")
                        .notices())
                .singleElement()
                .asString()
                .contains("stray.java");
        assertThat(read("ada/A.java", "", "ada.zip", "", "notes.pdf", "").notices())
                .hasSize(2);
    }

    @Test
    void noNameCrashesALayoutOrLosesAFile() {
        String[] pieces = {
            "_",
            "LATE",
            "anon",
            "12",
            "4411",
            " - ",
            "/",
            "(",
            ")",
            "(s)",
            "_attempt_2026-03-02-21-05-09",
            ".txt",
            "ë",
            "\n",
            "_assignsubmission_",
            "file",
            "7-8",
            "Mar 2, 2026 905 PM",
            "Feb 31, 2026 9999",
            "text.html",
            "A.java",
            " "
        };
        Random random = new Random(5);
        for (int round = 0; round < 4_000; round++) {
            String name = "x"
                    + random.ints(1 + random.nextInt(9), 0, pieces.length)
                            .mapToObj(index -> pieces[index])
                            .collect(joining());
            String entry = (round % 2 == 0 ? name.substring(1) : name).replaceAll("^/+", "") + ".java";
            if (Clutter.inClutter(entry)) {
                continue;
            }
            Optional<Lms> forced = Optional.of(List.of(Lms.values()).get(round % 6));

            Intake intake = Intake.of(
                    new Download(Fixtures.entries(entry, ""), List.of(), false, () -> {}), forced, Attempt.LATEST);

            assertThat(intake.submissions().size() + intake.notices().size())
                    .as(entry)
                    .isEqualTo(1);
        }
    }

    @Test
    void namesThatOnlyLookLikeCanvassAreNeverMerged() {
        Intake intake = read("doe_2026_01_lab.java", "", "roe_2026_01_lab.java", "");

        assertThat(intake.lms()).isEqualTo(Lms.FOLDER);
        assertThat(intake.submissions()).hasSize(2);
    }

    @Test
    void aZipOfOneStudentsProjectIsOneSubmission() {
        assertThat(read("aokafor/src/A.java", "", "aokafor/test/ATest.java", "").submissions())
                .map(each -> each.identity().id())
                .containsExactly("aokafor");
    }
}
