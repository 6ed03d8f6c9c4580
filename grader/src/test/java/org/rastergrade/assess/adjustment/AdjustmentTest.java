package org.rastergrade.assess.adjustment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rastergrade.Fixtures;
import org.rastergrade.cli.Run;
import org.rastergrade.results.SubmissionResult;

class AdjustmentTest {
    private static final String ASSIGNMENT = """
            title: Lab 1
            exercises: [{exercise: lab.yaml, points: 20}]
            due: 2026-03-02 21:00
            timezone: Europe/Berlin
            late: {grace-minutes: 10, percent-per-day: 10, max-percent: 25}
            """;

    @TempDir
    Path folder;

    private Run grade(String assignment, List<String> entries, Object... more) {
        Fixtures.write(folder.resolve("lab.yaml"), Fixtures.SMALL_EXERCISE);
        Path download = Fixtures.write(
                folder.resolve("download.zip"),
                Fixtures.zip(entries.stream()
                        .flatMap(name -> Stream.of(name, Fixtures.GOOD))
                        .toArray()));
        Path file = Fixtures.write(folder.resolve("assignment.yaml"), assignment);
        return Run.of(Stream.concat(
                        Stream.of("grade", download, "-e", file, "-o", folder.resolve("out"), "--workers", 1),
                        Stream.of(more))
                .toArray());
    }

    private static String attempt(String user, String time) {
        return "Lab_" + user + "_attempt_2026-" + time + "_A.java";
    }

    private List<Double> scores() {
        return Fixtures.results(folder).submissions().stream()
                .map(SubmissionResult::score)
                .toList();
    }

    @Test
    void eachDayBegunAfterTheGraceCostsUpToTheCap() {
        grade(
                        ASSIGNMENT,
                        List.of(
                                attempt("a", "03-02-21-10-00"),
                                attempt("b", "03-02-21-10-01"),
                                attempt("c", "03-03-21-00-01"),
                                attempt("d", "04-01-00-00-00")))
                .succeeded();

        assertThat(scores()).containsExactly(20.0, 18.0, 16.0, 15.0);
    }

    @Test
    void overridesSurviveARegradeWhichSaysWhoseScoreChanged() {
        List<String> late =
                List.of(attempt("a", "03-04-10-00-00"), attempt("b", "03-04-10-00-00"), attempt("c", "03-04-10-00-00"));
        grade(ASSIGNMENT, late).succeeded();
        Fixtures.write(
                folder.resolve("out/overrides.csv"),
                "Student;Due;Score;Adjust;Reason\na;2026-03-05;;;ill\nb;;;-1,5;<b>copied</b>\nz;;12;;oral exam\n");

        String regrade = grade(ASSIGNMENT, late).succeeded().out();

        assertThat(regrade)
                .contains("a: 16 / 20 -> 20 / 20", "b: 16 / 20 -> 14.5 / 20", "z: new, 12 / 20")
                .doesNotContain("c: 16");
        assertThat(grade(ASSIGNMENT, late).out()).contains("No score has changed");
        assertThat(Fixtures.read(folder.resolve("out/students/b.html")))
                .contains("Raw score", "2 days late", "&lt;b&gt;copied", "Final score");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            student,score,reason | a,25,bonus   | overrides.csv:2: 'score' must be points from 0 to 20
            student,score,reason | a,5,         | needs a 'reason'
            student,scroe,reason | a,5,why      | did you mean 'score'
            student,due,reason   | a,3/4/26,ill | year first
            """)
    void aMistakeInTheOverridesStopsTheRun(String header, String row, String message) {
        Path overrides = Fixtures.write(folder.resolve("overrides.csv"), header + "\n" + row + "\n");

        assertThat(grade(ASSIGNMENT, List.of("a.java"), "--overrides", overrides)
                        .refusal())
                .contains(message);
    }

    @Test
    void canvasLatenessCostsOnlyWhatTheAssignmentSaysToAssume() {
        List<String> entries = List.of("okaforada_LATE_4411_901_A.java");

        assertThat(grade(ASSIGNMENT, entries).out()).contains("okaforada (4411) is marked late");
        assertThat(scores()).containsExactly(20.0);
        grade(ASSIGNMENT.replace("25}", "25, undated-days: 1}"), entries).succeeded();
        assertThat(scores()).containsExactly(18.0);
    }

    @Test
    void moodlesTimesComeFromItsWorksheet() {
        Path worksheet = Fixtures.write(folder.resolve("worksheet.csv"), """
                Identifier,Full name,Grade,Maximum grade,Last modified (submission)
                Participant 1,Ada Okafor,,20,"Monday, 2 March 2026, 9:30\u202FPM"
                Participant 2,Bo Lind,,20,-
                """);

        assertThat(grade(ASSIGNMENT, List.of("Ada Okafor_1_assignsubmission_file/A.java"), "--gradebook", worksheet)
                        .out())
                .contains("Bo Lind (2) did not submit");
        assertThat(scores()).containsExactly(18.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Lab_a_attempt_2026-03-02-20-00-00_A.java       | Lab_a_attempt_2026-03-05-20-00-00_report.pdf
        1-5 - Ada Okafor - Mar 2, 2026 800 PM - A.java | 1-5 - Ada Okafor - Mar 5, 2026 800 PM - report.pdf
        """)
    void aReportSentLaterNeitherWithdrawsTheCodeNorMakesItLate(String code, String report) {
        grade(ASSIGNMENT, List.of(code, report)).succeeded();

        assertThat(scores()).containsExactly(20.0);
    }

    @Test
    void moodlesOwnExtensionsCountAndItsDraftsArePointedOut() {
        Path worksheet = Fixtures.write(folder.resolve("worksheet.csv"), """
        Identifier,Full name,Status,Grade,Maximum grade,Last modified (submission)
        Participant 1,Ada Okafor,"Submitted for grading - Extension granted until: Friday, 6 March 2026, 9:00 PM",,20,"Thursday, 5 March 2026, 9:30 PM"
        Participant 2,Bo Lind,Draft (not submitted) - 30 mins late,,20,"Monday, 2 March 2026, 9:30 PM"
        """);

        assertThat(grade(
                                ASSIGNMENT,
                                List.of(
                                        "Ada Okafor_1_assignsubmission_file/A.java",
                                        "Bo Lind_2_assignsubmission_file/A.java"),
                                "--gradebook",
                                worksheet)
                        .out())
                .contains("Bo Lind (2) was graded, though");
        assertThat(scores()).containsExactly(20.0, 18.0);
    }

    @Test
    void aGradebookLendsOverridesItsIdsAndResultsItsNames() {
        Path book = Fixtures.write(
                folder.resolve("book.csv"),
                "Student,ID,SIS Login ID,Section,Lab 1 (731)\n\"Okafor, Ada\",4411,aokafor,CS1,\n");
        Fixtures.write(folder.resolve("out/overrides.csv"), "student,adjust,reason\nAOkafor,-2,style\n");

        grade(ASSIGNMENT, List.of("okaforada_4411_901_A.java"), "--gradebook", book)
                .succeeded();

        assertThat(scores()).containsExactly(18.0);
        assertThat(Fixtures.results(folder).submissions().get(0).name()).isEqualTo("Okafor, Ada");
    }

    @Test
    void aNumberThatMeansAGroupAndAPersonIsRefused() {
        Path book = Fixtures.write(
                folder.resolve("book.csv"),
                "Identifier,Full name,Group,Grade,Maximum grade\nParticipant 58,Al Ash,Red,,20\nParticipant 59,Cy Roy,Blue,,20\n");
        Fixtures.write(folder.resolve("out/overrides.csv"), "student,score,reason\n58,3,copied\n");

        assertThat(grade(ASSIGNMENT, List.of("Blue_58_assignsubmission_file/A.java"), "--gradebook", book)
                        .refusal())
                .contains("overrides.csv:2", "number of a group and of Al Ash");
    }
}
