package org.rastergrade.lms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rastergrade.Fixtures;
import org.rastergrade.algorithm.Input;
import org.rastergrade.cli.Run;
import org.rastergrade.input.exercise.Deadlines;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.lms.gradescope.SubmissionMetadata;
import org.rastergrade.results.SubmissionResult;
import org.rastergrade.support.fault.BadInputException;

/** Lateness, groups and workbooks, from the download to the upload. All people are invented. */
class RoundTripTest {
    private static final String ASSIGNMENT = """
            exercises: [lab.yaml]
            due: 2026-03-02 21:00
            timezone: Europe/Berlin
            late: {percent-per-day: 10}
            """;
    private static final String CANVAS = """
            Student,ID,SIS User ID,SIS Login ID,Section,Lab 1 (731)
                Points Possible,,,,,10.00
            "Okafor, Ada",4411,S1,aokafor,CS1,
            "Lind, Bo",4412,S2,blind,CS1,
            """;

    @TempDir
    Path folder;

    private Path file(String name, String text) {
        return Fixtures.write(folder.resolve(name), text);
    }

    private Run grade(List<String> entries, Object... more) {
        file("lab.yaml", Fixtures.SMALL_EXERCISE);
        Path download = Fixtures.write(
                folder.resolve("download.zip"),
                Fixtures.zip(entries.stream()
                        .flatMap(name -> Stream.of(name, Fixtures.GOOD))
                        .toArray()));
        return Run.of(Stream.concat(
                                Stream.of(
                                        "grade",
                                        download,
                                        "-e",
                                        file("a.yaml", ASSIGNMENT),
                                        "-o",
                                        folder.resolve("out"),
                                        "--workers",
                                        1),
                                Stream.of(more))
                        .toArray())
                .succeeded();
    }

    private List<Double> scoresOfAdaAndBo(String worksheet) {
        grade(
                List.of("Ada Okafor_1_assignsubmission_file/A.java", "Bo Lind_2_assignsubmission_file/A.java"),
                "--gradebook",
                file("worksheet.csv", worksheet));
        return Fixtures.results(folder).submissions().stream()
                .map(SubmissionResult::score)
                .toList();
    }

    private String upload(Path gradebook) {
        Run.of("export", folder.resolve("out"), "--gradebook", gradebook, "--out", folder.resolve("upload.csv"))
                .succeeded();
        return Fixtures.read(folder.resolve("upload.csv"));
    }

    @Test
    void moodlesOwnDueDatesWinInAnyTeachersTimeZone() {
        String inShanghai = """
                Identifier,Full name,Status,Due date,Grade,Maximum grade,Last modified (submission)
                Participant 1,Ada Okafor,Submitted for grading -  - ,"Tuesday, 3 March 2026, 4:00 AM",,10.00,"Tuesday, 3 March 2026, 3:00 AM"
                Participant 2,Bo Lind,Submitted for grading -  - ,"Friday, 6 March 2026, 4:00 AM",,10.00,"Thursday, 5 March 2026, 3:00 AM"
                """;

        assertThat(scoresOfAdaAndBo(inShanghai)).containsExactly(10.0, 10.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Uczestnik   | Tak  | Przesłane do oceny | 1 dzień 2 godz. po terminie | poniedziałek, 2 marca 2026, 20:00   | wtorek, 3 marca 2026, 23:00
            참가자       | 예   | 채점을 위해 제출됨    | 1 일 2 시간 늦음              | 2026년 3월 2일, 월요일, 오후 8:00      | 2026년 3월 3일, 화요일, 오후 11:00
            Katılımcı   | Evet | Gönderildi         | 1 gün 2 saat geç            | Pazartesi, 2 Mart 2026, 8:00 ÖS     | Salı, 3 Mart 2026, 11:00 ÖS
            Participante| Sim  | Enviado            | 1 dia 2 horas atrasado      | segunda-feira, 2 mar. 2026, 20:00   | terça-feira, 3 mar. 2026, 23:00
            """)
    void aWorksheetIsKnownByItsValuesInAnyLanguage(
            String who, String yes, String sent, String late, String punctual, String tardy) {
        String row = "%s%d,%s,%s@example.invalid,\"%s -  - \",,\"10,00\",%s,\"%s\",-,\n";
        String worksheet = "a,b,c,d,e,f,g,h,i,j\n"
                + row.formatted(who, 1, "Ada Okafor", "ada", sent, yes, punctual)
                + row.formatted(who, 2, "Bo Lind", "bo", sent + " - " + late, yes, tardy);

        assertThat(scoresOfAdaAndBo(worksheet)).containsExactly(10.0, 8.0);
        assertThat(upload(folder.resolve("worksheet.csv")))
                .contains(who + "2,Bo Lind")
                .containsPattern("bo@example.invalid,8,");
    }

    @ParameterizedTest
    @CsvSource({"2026-03-02-20-00-00, false", "2026-03-03-20-00-00, true"})
    void theLmssOwnLatePenaltyIsMentionedFirstOnceOursHasApplied(String time, boolean late) {
        grade(List.of("Lab 1_aokafor_attempt_" + time + "_A.java"));
        Path book = file("book.csv", CANVAS);
        Path upload = folder.resolve("upload.csv");

        String filled = Run.of("export", folder.resolve("out"), "--gradebook", book, "--out", upload)
                .succeeded()
                .out();
        String fresh = Run.of("export", folder.resolve("out"), "--format", "blackboard", "--out", upload)
                .succeeded()
                .out();

        assertThat(filled.contains("Late Policies")).isEqualTo(late);
        assertThat(fresh.contains("1. The grades already have the late penalty"))
                .isEqualTo(late);
    }

    @Test
    void theMembersOfACanvasGroupComeFromAFileAndMayBeAdjustedAlone() {
        Path gradebook = file("book.csv", CANVAS);
        grade(
                List.of("teamred_4411_901_A.java"),
                "--gradebook",
                gradebook,
                "--groups",
                file(
                        "groups.csv",
                        "name,canvas_user_id,user_id,login_id,group_name\n\"Okafor, Ada\",4411,S1,aokafor,Team Red\n\"Lind, Bo\",4412,S2,blind,Team Red\n"),
                "--overrides",
                file("overrides.csv", "student,adjust,reason\nblind,-2,absent\n"));

        assertThat(upload(gradebook)).contains("aokafor,CS1,10\n", "blind,CS1,8\n");
    }

    @Test
    void aWorkbookKeepsItsIdsAsText() throws IOException {
        grade(List.of("007107.java"));
        com.github.miachm.sods.Sheet sheet = new com.github.miachm.sods.Sheet("Grades", 2, 5);
        sheet.getDataRange()
                .setValues(
                        "First name",
                        "Last name",
                        "ID number",
                        "Email address",
                        "Assignment: Lab 1 (Real)",
                        "Ada",
                        "Okafor",
                        "007107",
                        "ada@example.invalid",
                        "-");
        com.github.miachm.sods.SpreadSheet book = new com.github.miachm.sods.SpreadSheet();
        book.appendSheet(sheet);
        book.save(folder.resolve("book.ods").toFile());

        assertThat(upload(folder.resolve("book.ods"))).contains("Ada,Okafor,007107,ada@example.invalid,10");
    }

    @Test
    void gradescopesDueDateForOneUserCounts() {
        Path metadata = file("metadata.json", """
                {"assignment": {"due_date": "2026-03-02T23:59:00.000000-08:00"},
                 "users": [{"assignment": {"due_date": "2026-03-06T23:59:00.000000-08:00"}}]}
                """);

        assertThat(SubmissionMetadata.read(metadata).timing().toString()).contains("2026-03-07T07:59:00Z");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-3-2                 | 2026-03-02T23:59:59Z
            2026/03/02 11:59 PM      | 2026-03-02T23:59:00Z
            2026-03-02T21:00:00.000Z | 2026-03-02T21:00:00Z
            2026-03-02 21:00 PST     | 2026-03-03T05:00:00Z
            March 2, 2026 9:00 pm    | 2026-03-02T21:00:00Z
            """)
    void aTypedDateIsReadWhereItCanMeanOnlyOneTime(String typed, Instant meant) {
        assertThat(Deadlines.parse(typed, Optional.of(ZoneOffset.UTC), BadInputException::new)
                        .toInstant())
                .isEqualTo(meant);
    }

    @Test
    void aPointMayStandInRoundBrackets() {
        Exercise exercise = Fixtures.exercise("algorithm: dda-line\ncases:\n  - input: {from: (9,18), to: (14, 22)}\n");

        assertThat(exercise.cases().get(0).problem().input()).isEqualTo(Input.of(9, 18, 14, 22));
    }
}
