package org.rastergrade.adjustment;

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
}
