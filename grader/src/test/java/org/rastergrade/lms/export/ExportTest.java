package org.rastergrade.lms.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastergrade.Fixtures;
import org.rastergrade.cli.Run;
import org.rastergrade.lms.ExportedGradebook;
import org.rastergrade.lms.gradebook.IdentityColumns;
import org.rastergrade.lms.roster.GroupList;
import org.rastergrade.results.Results;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.table.Sheet;

class ExportTest {
    /** It fails the single point, and so earns 7.5 of 10. */
    private static final String FLAWED = Fixtures.line("if (x0 == x1 && y0 == y1) return;" + Fixtures.CORRECT);

    private static final String CANVAS = """
            Student,ID,SIS User ID,SIS Login ID,Section,Big (7),Lab 1 (731),Current Score
            ,,,,,,Manual Posting,
                Points Possible,,,,,2000.00,20.00,(read only)
            "Okafor, Ada",4411,S1,aokafor,CS1,"1,234.56",,85.00
            "Lind, Bo",4412,S2,blind,CS1,,EX,
            "Núñez, Ana-Lu",4413,S3,anunez,CS1,,,
            "Roy, Cy",4414,S4,croy,CS1,,12.00,
            "Student, Test",9,,,CS1,,,
            """;
    private static final String MOODLE =
            "Identifier,Full name,Group,Grade,Maximum grade,Grade can be changed,Last modified (grade),Feedback comments\n";

    @TempDir
    Path folder;

    private Run export(byte[] gradebook, Object... more) {
        return Exports.fill(folder, gradebook, more);
    }

    private Run export(String gradebook, Object... more) {
        return export(gradebook.getBytes(UTF_8), more);
    }

    private String upload() {
        return Fixtures.read(folder.resolve("upload.csv"));
    }

    private void gradeCanvas() {
        Fixtures.gradeClass(
                folder,
                "okaforada_4411_901_A.java",
                FLAWED,
                "lindbo_4412_902_A.java",
                Fixtures.GOOD,
                "roycy_5555_903_A.java",
                Fixtures.GOOD);
    }

    @Test
    void canvasGetsScaledGradesAndOnlyTheRowsThatHaveOne() {
        gradeCanvas();

        String report = export(CANVAS).succeeded().out();

        assertThat(upload()).isEqualTo("""
                        Student,ID,SIS User ID,SIS Login ID,Section,Lab 1 (731)
                        ,,,,,Manual Posting
                            Points Possible,,,,,20.00
                        "Okafor, Ada",4411,S1,aokafor,CS1,15
                        """);
        assertThat(report)
                .contains(
                        "Okafor, Ada (4411): (empty) -> 15",
                        "Lind, Bo (4412): excused",
                        "roycy (5555): no row has this id",
                        "Roy, Cy (4414): may be the author",
                        "Did not submit: 1");
    }

    @Test
    void zeroMissingNeverReplacesAGrade() {
        gradeCanvas();

        export(CANVAS, "--zero-missing").succeeded();

        assertThat(upload()).contains("anunez,CS1,0\n").doesNotContain("croy", "blind", "Test");
    }

    static Stream<Named<byte[]>> resavedGradebooks() {
        return Stream.of(
                Named.of("UTF-16", CANVAS.getBytes(StandardCharsets.UTF_16)),
                Named.of("Windows-1252 and CRLF", CANVAS.replace("\n", "\r\n").getBytes(Fixtures.WINDOWS_1252)),
                Named.of("a title and empty rows", ("\uFEFFMy course,,\n,,\n" + CANVAS + ",,,,\n\n").getBytes(UTF_8)),
                Named.of(
                        "lower-case headings",
                        CANVAS.replace("Student,ID", "student,id").getBytes(UTF_8)),
                Named.of("a separator hint", ("sep=,\n" + CANVAS).getBytes(UTF_8)),
                Named.of(
                        "tabs",
                        CANVAS.replace("\"1,234.56\"", "")
                                .replaceAll(",(?! [A-Z])", "\t")
                                .getBytes(UTF_8)));
    }

    @ParameterizedTest
    @MethodSource("resavedGradebooks")
    void aGradebookThatExcelHasSavedGivesTheSameResult(byte[] gradebook) {
        gradeCanvas();
        String clean = export(CANVAS, "--zero-missing").out();

        assertThat(export(gradebook, "--zero-missing").succeeded().out())
                .contains(clean.substring(0, clean.indexOf("Wrote")));
        assertThat(upload().replace("\uFEFF", ""))
                .startsWithIgnoringCase("Student,ID,")
                .contains("\"Núñez, Ana-Lu\",4413");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            `"Student ID";"Name";"Week 2: January 22 - 29 [10]"` # `"aokafor";"Okafor, Ada";"8,5"` # `"aokafor";"Okafor, Ada";"7,5"`
            `"Last Name","First Name","Username","Lab 1 [Total Pts: 1,000 Score] |88123"` # `"Okafor","Ada","aokafor",""` # `"Okafor","Ada","aokafor","750"`
            `First name,Surname,Email address,Assignment: Lab 1 (Real),Course total (Real)` # `Ada,Okafor,aokafor@example.edu,-,3.00` # `Ada,Okafor,aokafor@example.edu,7.5`
            `Username;Grade` # `AOkafor;` # `AOkafor;7,5`
            """)
    void aFolderNamedByUsernameIsWrittenInTheFilesOwnStyle(String header, String row, String filled) {
        Fixtures.gradeClass(folder, "aokafor.java", FLAWED);

        export(header + "\r\n" + row + "\r\n").succeeded();

        assertThat(upload()).isEqualTo(header.replace(",Course total (Real)", "") + "\r\n" + filled + "\r\n");
    }

    @Test
    void brightspaceMatchesUniqueNamesAndNeverNamesakes() {
        Fixtures.gradeClass(
                folder,
                "1-5 - Zoë Marsh - Mar 2, 2026 9:05 PM/a.tar.gz",
                Fixtures.tarGz("A.java", FLAWED),
                "2-5 - Li Wei - Mar 2, 2026 905 PM/A.java",
                Fixtures.GOOD);
        String header =
                "OrgDefinedId,Last Name,First Name,Lab 1 Points Grade <Numeric MaxPoints:4 Weight:5>,End-of-Line Indicator\n";

        String report = export(header + "#2,MARSH,Zoe,,#\n#1,Wei,Li,,#\n#3,Li,Wei,,#\n", "--zero-missing")
                .succeeded()
                .out();

        assertThat(upload()).isEqualTo(header + "#2,MARSH,Zoe,3,#\n");
        assertThat(report).contains("Li Wei (2): ambiguous");
    }

    @Test
    void twoSubmissionsForOneRowLeaveItAlone() {
        Fixtures.gradeClass(folder, "aokafor.java", FLAWED, "Ada Okafor.java", Fixtures.GOOD);

        assertThat(export(CANVAS, "--zero-missing").succeeded().out()).contains("fit the same row");
        assertThat(upload()).doesNotContain("aokafor");
    }

    @Test
    void aMoodleGroupsNumberIsNotTakenForAParticipants() {
        Fixtures.gradeClass(
                folder,
                "Team A_57_assignsubmission_file/A.java",
                Fixtures.GOOD,
                "Team B_58_assignsubmission_file/A.java",
                Fixtures.GOOD);

        export(
                        MOODLE
                                + "Participant 1,Ada Okafor,Team A,,10,Yes,-,\nParticipant 2,Bo Lind,Team A,,10,Yes,-,\nParticipant 57,Cy Roy,,,10,Yes,-,\nParticipant 58,Di Sol,,,10,Yes,-,\n")
                .succeeded();

        assertThat(upload())
                .contains("Ada Okafor,Team A,10,", "Bo Lind,Team A,10,")
                .doesNotContain("Cy Roy", "Di Sol");
    }

    @Test
    void aGermanWorksheetIsFilledWithDecimalCommas() {
        Fixtures.gradeClass(folder, "Ada Okafor_5823_assignsubmission_file/A.java", FLAWED);

        export("ID,Vollständiger Name,Bewertung,Bestwertung\nTeilnehmer/in5823,Ada Okafor,,\"10,00\"\n")
                .succeeded();

        assertThat(upload()).endsWith("Teilnehmer/in5823,Ada Okafor,\"7,5\"\n");
    }

    @Test
    void anUrduWorksheetIsFilledWithItsOwnDecimalMarkAndKeepsItsLocks() {
        Fixtures.gradeClass(
                folder,
                "Ada Okafor_1_assignsubmission_file/A.java",
                FLAWED,
                "Bo Lind_2_assignsubmission_file/A.java",
                FLAWED);

        export("""
            a,b,c,d,e,f,g
            شریک1,Ada Okafor,,10۔00,ہاں,"پیر, 2 مارچ 2026, 9:05 PM",-
            شریک2,Bo Lind,3۔00,10۔00,نہیں,"پیر, 2 مارچ 2026, 9:05 PM",-
            """).succeeded();

        assertThat(upload().lines().skip(1)).containsExactly("شریک1,Ada Okafor,7۔5,-");
    }

    @Test
    void aSubmissionWithNothingToGradeAndAGraderErrorAreNotExportedAsZero() {
        Fixtures.gradeClass(folder, "okaforada_4411_901_A.java", Fixtures.GOOD, "núñezanalu_4413_link.html", "");
        Path results = folder.resolve("out/results.json");
        Fixtures.write(results, Fixtures.read(results).replace("\"score\": 10.0", "\"score\": null"));

        assertThat(export(CANVAS).succeeded().out())
                .contains("(4411): grader error", "(4413): handed in files that could not be read");
        assertThat(upload()).hasLineCount(3);
    }

    @Test
    void whatCannotBeDoneSafelyIsRefusedByItsCause() {
        gradeCanvas();

        assertThat(export(Fixtures.zip("xl/workbook.xml", "")).refusal()).contains("save it as CSV");
        assertThat(export(CANVAS.replace("Lab 1", "Lab 2")).refusal()).contains("--column", "Big (7), Lab 2 (731)");
        assertThat(export(CANVAS.replace("20.00", "#REF!")).refusal()).contains("'#REF!', which is not a number");
        assertThat(export(CANVAS.replace("Student,ID", "ID,Student")).refusal()).contains("Canvas would refuse");
        assertThat(export(CANVAS, "--column", "Lab1").refusal()).contains("did you mean 'Lab 1'");
        assertThat(export(CANVAS.replace(",441", ",771")).refusal()).contains("no submission matches");
        assertThat(Run.of(
                                "export",
                                folder.resolve("out"),
                                "--gradebook",
                                folder.resolve("gradebook.csv"),
                                "--out",
                                folder.resolve("out/../gradebook.csv"))
                        .refusal())
                .contains("overwrite");
        assertThat(export(CANVAS.replace("Lab 1", "Lab Final Score"), "--column", "Lab Final Score")
                        .succeeded()
                        .out())
                .contains("Canvas will ignore");
    }

    @Test
    void aFreshImportFileNeedsIdsInTheDownload() {
        gradeCanvas();
        Run.of("export", folder.resolve("out"), "--format", "canvas", "--out", folder.resolve("upload.csv"))
                .succeeded();
        Fixtures.gradeClass(folder, "1-5 - Ada Okafor - Mar 2, 2026 905 PM/A.java", Fixtures.GOOD);

        assertThat(upload())
                .startsWith(
                        "Student,ID,SIS Login ID,Section,Lab 1\r\n    Points Possible,,,,10\r\nokaforada,4411,,,7.5\r\n");
        assertThat(Run.of("export", folder.resolve("out"), "--format", "brightspace", "--out", folder.resolve("x.csv"))
                        .refusal())
                .contains("--gradebook");
    }

    @Test
    void aDamagedGradebookIsFilledOrRefusedAndNeverCrashes() {
        gradeCanvas();
        Results results = Fixtures.results(folder);
        List<String> books = List.of(
                CANVAS,
                MOODLE + "Participant 1,Ada Okafor,,,10,Yes,-,\n",
                "Student ID;Name;Lab 1 [10,5];* Lab 1\na;Okafor, Ada;;\n",
                "Last Name,First Name,Username,Lab 1 [Total Pts: 10] |8\nOkafor,Ada,a,\n",
                "Last Name,First Name,Lab 1 Points Grade <MaxPoints:10>\nOkafor,Ada,\n");
        Random random = new Random(11);
        int filled = 0;
        for (int round = 0; round < 3_000; round++) {
            StringBuilder text = new StringBuilder(books.get(round % books.size()));
            for (int edit = 0; edit < 3; edit++) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(3), String.valueOf("\",;\t\n0.-([ ".charAt(random.nextInt(11))));
            }
            try {
                ExportedGradebook book = ExportedGradebook.of(
                        Sheet.parse("book.csv", text.toString().getBytes(UTF_8), IdentityColumns.HEADINGS));
                assertThat(GradebookFiller.fill(
                                        book,
                                        results,
                                        new ExportOptions(
                                                Optional.empty(),
                                                Optional.empty(),
                                                true,
                                                false,
                                                true,
                                                GroupList.NONE,
                                                Optional.empty(),
                                                Optional.empty()))
                                .bytes())
                        .isNotEmpty();
                filled++;
            } catch (BadInputException e) {
                assertThat(e).hasMessageContaining("book.csv");
            }
        }
        assertThat(filled).isGreaterThan(300);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Devoir Lab  2 (Brut)", "\"Devoir Lab  2 (Brut)\"", "lab 2"})
    void aColumnIsNamedByItsTitleOrAsItStandsInTheFile(String column) {
        Fixtures.gradeClass(folder, "Ada Okafor_1_assignsubmission_file/A.java", Fixtures.GOOD);

        export("""
            Prénom,Nom de famille,Numéro,Service,Courriel,Devoir Lab 1 (Brut),Devoir Lab  2 (Brut),Total du cours (Brut),Téléchargé
            Ada,Okafor,007107,,ada@example.edu,3.00,-,3.00,1797872537
            """, "--column", column).succeeded();

        assertThat(upload().lines())
                .containsExactly(
                        "Prénom,Nom de famille,Numéro,Courriel,Devoir Lab  2 (Brut)",
                        "Ada,Okafor,007107,ada@example.edu,10");
    }

    @Test
    void theNextStepsComeLastAndPutMoodlesGradesBeforeItsFeedback() {
        Fixtures.gradeClass(folder, "Ada Okafor_1_assignsubmission_file/A.java", Fixtures.GOOD);

        String report = export("""
            ID,Name,Bewertung,Bestwertung,Änderbar,Abgabe,Bewertet
            Teilnehmer/in1,Ada Okafor,"5,00","10,00",Ja,"Montag, 2. März 2026, 21:59","Montag, 9. März 2026, 18:09"
            """, "--feedback", folder.resolve("feedback.zip"))
                .succeeded()
                .out();

        assertThat(report)
                .containsSubsequence(
                        "Wrote",
                        "Next steps",
                        "Offline grading worksheet",
                        "Upload grading worksheet",
                        "3. Tick \"Allow updating",
                        "marking workflow",
                        "feedback.zip",
                        "\"Feedback files\"");
    }

    @Test
    void anEditOfGradesCsvIsPointedOutButSavingItAgainIsNot() {
        gradeCanvas();
        Path grades = folder.resolve("out/grades.csv");
        String written = Fixtures.read(grades);

        Fixtures.write(grades, written.replace(',', ';').replace("7.5", "7,50"));
        assertThat(export(CANVAS).succeeded().out()).doesNotContain("edited");
        Fixtures.write(grades, written.replaceFirst("7\\.5", "9"));
        assertThat(export(CANVAS).succeeded().out()).contains("edited by hand (4411: score 7.5 -> 9)", "overrides.csv");
        assertThat(upload()).contains("CS1,15");
    }

    @Test
    void aScoreSetForOneMemberGoesBeforeTheTeams() {
        Fixtures.write(folder.resolve("out/overrides.csv"), "student,score,reason\nBo Lind,3,absent\n");
        Fixtures.gradeClass(folder, "Red_57_assignsubmission_file/A.java", Fixtures.GOOD);

        export(MOODLE + "Participant 1,Ada Okafor,Red,,10,Yes,-,\nParticipant 2,Bo Lind,Red,,10,Yes,-,\n")
                .succeeded();

        assertThat(upload()).contains("Ada Okafor,Red,10,", "Bo Lind,Red,3,");
    }

    @Test
    void anOverrideByIdSettlesNamesakesInBrightspace() {
        Fixtures.write(folder.resolve("out/overrides.csv"), "student,score,reason\n1002,9,by hand\n");
        Fixtures.gradeClass(folder, "71-5 - Jo Doe - Mar 2, 2026 905 PM/A.java", Fixtures.GOOD);

        export(
                        "OrgDefinedId,Last Name,First Name,Lab 1 Points Grade <Numeric MaxPoints:10>,End-of-Line Indicator\n#1001,Doe,Jo,,#\n#1002,Doe,Jo,,#\n")
                .succeeded();

        assertThat(upload()).contains("#1002", ",9,#").doesNotContain("#1001");
    }

    @Test
    void aNullWhereGradeWritesNoneIsRefusedByItsName() {
        gradeCanvas();
        Path results = folder.resolve("out/results.json");
        Fixtures.write(results, Fixtures.read(results).replace("\"id\": \"4411\"", "\"id\": null"));

        assertThat(export(CANVAS).refusal()).contains("results.json:", "\"id\"");
    }
}
