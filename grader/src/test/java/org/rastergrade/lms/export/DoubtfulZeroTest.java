package org.rastergrade.lms.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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
                Identifier,Full name,Status,Grade,Maximum grade,Last modified (submission)
                Participant 1,Ada Okafor,Submitted for grading,,10,-
                Participant 2,Bo Lind,Submitted for grading - 2 days late,,10,-
                Participant 3,Cy Roy,No submission,,10,-
                """)).contains("Bo Lind (2): submitted, but is not in this download");
        assertThat(upload()).contains("Cy Roy,0").doesNotContain("Bo Lind");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Robert Li", "Bob Lee"})
    void aSubmissionUnderAnotherNameMayBeAnybodys(String name) {
        Fixtures.gradeClass(
                folder,
                "1-5 - Ada Okafor - Mar 2, 2026 905 PM/A.java",
                Fixtures.GOOD,
                "2-5 - " + name + " - Mar 2, 2026 905 PM/A.java",
                Fixtures.GOOD);

        assertThat(exportWithZeros("""
            OrgDefinedId,Last Name,First Name,Lab 1 Points Grade <Numeric MaxPoints:10>,End-of-Line Indicator
            #1,Okafor,Ada,,#
            #2,Li,Robert James,,#
            """)).contains("Nobody was given 0", name + " (2) may be anybody's");
        assertThat(upload().lines().skip(1)).containsExactly("#1,Okafor,Ada,10,#");
    }

    @Test
    void aFileThatNamesNobodyMayBeAnybodys() {
        Fixtures.gradeClass(
                folder,
                "okaforada_4411_901_A.java",
                Fixtures.GOOD,
                "lindbo_4412_902_A.java",
                Fixtures.GOOD,
                "by mail.java",
                Fixtures.GOOD);

        assertThat(exportWithZeros(CANVAS)).contains("by mail.java may be anybody's");
        assertThat(upload()).doesNotContain("Roy", "Shah");
    }

    @Test
    void sakaiHasAFolderAlsoForThoseWhoHandedInNothing() {
        Fixtures.gradeClass(
                folder,
                "Lab/Okafor, Ada(ada)/Submission attachment(s)/A.java",
                Fixtures.GOOD,
                "Lab/Lind, Bo(bo)/comments.txt",
                "",
                "Lab/Roy, Cy(cy)/timestamp.txt",
                "2026-03-02T10:00:00Z");

        exportWithZeros("Student ID,Name,Lab 1 [10]\nada,Ada Okafor,\nbo,Bo Lind,\ncy,Cy Roy,\n");

        assertThat(upload().lines().skip(1)).containsExactly("ada,Ada Okafor,10", "bo,Bo Lind,0");
    }

    @Test
    void moodlesReopenedAttemptsAndOpenExtensionsGetNoZero() {
        Fixtures.gradeClass(folder, "Ada Okafor_1_assignsubmission_file/A.java", Fixtures.GOOD);

        exportWithZeros("""
            Tunniste,Koko nimi,Tila,Arviointi,Maksimi,Voi muuttaa,Palautus,Arvioitu
            Osallistuja 1,Ada Okafor,Lähetetty -  - ,,10,Kyllä,"maanantaina 2. maaliskuuta 2026, 21.05",-
            Osallistuja 2,Bo Lind,Avattu uudelleen -  - ,,10,Kyllä,"maanantaina 2. maaliskuuta 2026, 21.05",-
            Osallistuja 3,Cy Roy,"Ei palautusta - Lisäaikaa: maanantaina 2. maaliskuuta 2099, 21.05 -  - ",,10,Kyllä,-,-
            Osallistuja 4,Di Shah,Ei palautusta -  - ,,10,Kyllä,-,-
            """);

        assertThat(upload().lines().skip(1))
                .containsExactly("Osallistuja 1,Ada Okafor,10,-", "Osallistuja 4,Di Shah,0,-");
    }

    @Test
    void aZeroForAClassThatWasNotFoundIsPointedOut() {
        Fixtures.gradeClass(folder, "okaforada_4411_901_A.java", "class A {}");

        assertThat(exportWithZeros(CANVAS)).contains("(4411) handed in code, but gets 0");
    }
}
