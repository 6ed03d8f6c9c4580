package org.rastergrade.lms.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rastergrade.Fixtures;
import org.rastergrade.cli.Run;

/** A student who may have handed in is never given the zero of one who did not. */
class DoubtfulZeroTest {
    private static final String CANVAS = """
            Student,ID,Section,Lab 1 (731)
            "Okafor, Ada",4411,CS1,
            "Lind, Bo",4412,CS1,
            "Roy, Cy",4413,CS1,
            "Shah, Di",4414,CS1,
            """;

    @TempDir
    Path folder;

    private String exportWithZeros(String gradebook) {
        Path file = Fixtures.write(folder.resolve("gradebook.csv"), gradebook);
        return Run.of(
                        "export",
                        folder.resolve("out"),
                        "--gradebook",
                        file,
                        "--out",
                        folder.resolve("upload.csv"),
                        "--zero-missing")
                .succeeded()
                .out();
    }

    private String upload() {
        return Fixtures.read(folder.resolve("upload.csv"));
    }

    @Test
    void filesThatCouldNotBeReadAreLeftToTheInstructor() {
        Fixtures.gradeClass(
                folder,
                "okaforada_4411_901_lab.rar",
                "Rar!",
                "lindbo_4412_902_lab.zip",
                "PK and no more",
                "roycy_4413_903_report.pdf",
                "%PDF");

        assertThat(exportWithZeros(CANVAS)).contains("(4411): handed in files that could not be read");
        assertThat(upload().lines().skip(1)).containsExactly("\"Shah, Di\",4414,CS1,0");
        assertThat(Run.of(
                                "grade",
                                folder.resolve("download.zip"),
                                "-e",
                                folder.resolve("lab.yaml"),
                                "-o",
                                folder.resolve("out"))
                        .out())
                .containsSubsequence("Needs attention", "lab.rar was not opened", "lab.zip could not be read")
                .contains("report.pdf was not read");
    }

    @Test
    void aCanvasGroupsOtherMembersMayBeAnybody() {
        Fixtures.gradeClass(folder, "okafor_lind_4411_901_A.java", Fixtures.GOOD);

        assertThat(exportWithZeros(CANVAS)).contains("Nobody was given 0", "okafor_lind (4411)");
        assertThat(upload().lines().skip(1)).containsExactly("\"Okafor, Ada\",4411,CS1,10");
    }

    @Test
    void theGradebookOfAnotherClassGetsNoZeros() {
        Fixtures.gradeClass(
                folder,
                "Ada Okafor_1_assignsubmission_file/A.java",
                Fixtures.GOOD,
                "Eve Moss_2_assignsubmission_file/A.java",
                Fixtures.GOOD,
                "Fay Oh_3_assignsubmission_file/A.java",
                Fixtures.GOOD);

        assertThat(exportWithZeros(CANVAS)).contains("most submissions are unmatched", "came from Moodle");
        assertThat(upload()).hasLineCount(2);
    }

    @Test
    void moodleKnowsWhoHandedInAfterTheDownload() {
        Fixtures.gradeClass(folder, "Ada Okafor_1_assignsubmission_file/A.java", Fixtures.GOOD);

        assertThat(exportWithZeros("""
                Identifier,Full name,Status,Grade,Maximum grade
                Participant 1,Ada Okafor,Submitted for grading,,10
                Participant 2,Bo Lind,Submitted for grading - 2 days late,,10
                Participant 3,Cy Roy,No submission,,10
                """)).contains("Bo Lind (2): submitted, but is not in this download");
        assertThat(upload()).contains("Cy Roy,No submission,0,").doesNotContain("Bo Lind");
    }

    @Test
    void aZeroForAClassThatWasNotFoundIsPointedOut() {
        Fixtures.gradeClass(folder, "okaforada_4411_901_A.java", "class A {}");

        assertThat(exportWithZeros(CANVAS)).contains("(4411) handed in code, but gets 0");
    }
}
