package org.rastergrade.assess.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rastergrade.Fixtures;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.cli.Run;
import org.rastergrade.input.exercise.Case;
import org.rastergrade.input.exercise.Copies;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.input.exercise.TableProblems;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.Status;
import org.rastergrade.results.SubmissionResult;

/** Tables as people type and save them, and what a class does with them. */
class TableFileTest {
    private static final String PLAIN = "k,p,x,y\n0,3,10,19\n1,1,11,20\n2,-1,12,20\n3,7,13,21\n4,5,14,22\n";
    private static final String HALVED = "k;d;x;y\n0;1,5;10;19\n1;0,5;11;20\n2;-0,5;12;20\n3;3,5;13;21\n4;2,5;14;22\n";
    private static final String PAIRS = PLAIN.replace("x,y", "(x, y)").replaceAll("(?m),(\\d+),(\\d+)$", ",($1, $2)");

    @TempDir
    Path folder;

    static Stream<String> spellings() {
        return Stream.of(
                PLAIN.replace("\n", "\r\n"),
                PLAIN.replace(",", "\t"),
                PLAIN.replace(",", ", "),
                PLAIN.replace(",", "   "),
                PLAIN.replace(",", " "),
                PLAIN.replace(",", ":"),
                PLAIN.replace("-", "\u2212"),
                PLAIN.replace("-", "\u2013"),
                PLAIN.replaceAll("[^,\n]+", "\"$0\""),
                PLAIN.replace("\n", ",,\n"),
                PLAIN.replace("y\n", "y,,dx,5\n").replace("19\n", "19,,dy,4\n"),
                PLAIN.replace("19\n", "19,,2dy,8\n").replace("21\n", "21,,2dy-2dx,-2\n"),
                PLAIN.replaceAll("(?m)^.", ",,,$0").replace(",,,k", "dx,5,,k").replace(",,,0", "dy,4,,0"),
                PLAIN.replace(",", "\t").replace("0\t3\t", "0\t3\t\t\t\t"),
                PLAIN.substring(8),
                PLAIN.replaceAll("(?m)^[k\\d],", ""),
                PLAIN.replace("\n", "\n\n"),
                PLAIN.replace("k,p,x,y", "Schritt,Entscheidungswert,x,y"),
                PLAIN.replace("k,p,x,y", "шаг,значение,икс,игрек"),
                PLAIN.replace("k,p,x,y", "k,pₖ,xₖ₊₁,yₖ₊₁"),
                PLAIN.replaceAll("(?m)^(.+?),(.+?),(.+)$", "$1,$3,$2"),
                PLAIN.replace("2,-1,", "2,1 - 2 = -1,"),
                PLAIN.replace("2,-1,12", "2,-1.0E+00,1.2e1"),
                PLAIN.replace("y\n", "y\n,,9,18\n"),
                PLAIN.replace("y\n", "y\nstart,-,9,18\n"),
                PLAIN.replace("y\n", "y\n9,18\n").replace(",", " "),
                "Lab 2, Ada (invented), 2026-03-02\nBresenham from (9,18) to (14,22)\ndx = 5, dy = 4\n\n" + PLAIN
                        + "\nDone in 10 minutes.",
                "9 18 14 22\n" + PLAIN,
                "Problem 1: dx = 5, dy = 4, p0 = 3, m = 0.8\n" + PLAIN,
                PLAIN.replaceAll("(?m)^(\\d),", "Step $1,"),
                PLAIN.replaceAll("(?m)^(\\d),", "k=$1,"),
                PLAIN.replace("y\n", "y,remark\n").replaceAll("(?m)\\d$", "$0,go on"),
                PLAIN.replace("0,3,", "0,3 > 0,").replace("2,-1,", "2,-1 < 0,"),
                PLAIN.replace("\n3,", "\n\nPage 2\nk,p,x,y\n3,"),
                PLAIN.replace(",", "\n"),
                "k,0,1,2,3,4\np,3,1,-1,7,5\nx,10,11,12,13,14\ny,19,20,20,21,22\n",
                "k\tp\tpixel\n0\t3\t10,19\n1\t1\t11,20\n2\t-1\t12,20\n3\t7\t13,21\n4\t5\t14,22\n",
                "sep=;\n" + HALVED,
                PLAIN.replace(",", " | ").replaceAll("(?m)^.+$", "| $0 |").replaceFirst("\n", "\n|---|---|---|---|\n"),
                HALVED,
                HALVED.replace(";", " "),
                HALVED.replaceAll("-?\\d,5", "\"$0\"").replace(";", ","),
                HALVED.replace("1,5", "3/2")
                        .replace("-0,5", "-1/2")
                        .replace("0,5", "½")
                        .replace("3,5", "3 1/2")
                        .replace("2,5", "2½"),
                PAIRS,
                PAIRS.replaceAll("\\(.*\\)", "\"$0\""),
                PAIRS.replaceAll(",(?! )", "  "),
                PAIRS.replace("(x, y)", "x,y"),
                PAIRS.replace("(x, y)", "pixel").replace(", ", ","),
                PAIRS.replaceAll(",(?! )", "   ").replace("k   p", "step   decision parameter"));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void aRightTableIsReadHoweverItIsWritten(String text) {
        for (String name : List.of("table.csv", "table.txt")) {
            ExerciseResult result = Fixtures.verdict(TableMarkingTest.LINE, Fixtures.submission(name, text))
                    .result();
            assertThat(result.status())
                    .as("%s%n%s %s", text, result.message(), result.diagnoses())
                    .isEqualTo(Status.PASSED);
            assertThat(result.attention()).as(text).isEmpty();
        }
    }

    @Test
    void tablesBeyondTheLimitOfTheSearchAreListedAndTitledOnesStillCount() {
        String exercise = TableMarkingTest.LINE + "groups:\n  - {name: own, generator: steep, size: 4, count: 2}\n";
        String stray = "k,p,x,y\n0,77,500,500\n\n";
        String titled = "From (9,18) to (14,22)\n" + PLAIN;

        ExerciseResult within = TableMarkingTest.grade(exercise, stray.repeat(40) + titled);
        ExerciseResult beyond = TableMarkingTest.grade(exercise, stray.repeat(42) + titled);

        assertThat(within.attention()).noneMatch(reason -> reason.contains("limit"));
        assertThat(beyond.attention())
                .anyMatch(reason -> reason.contains(
                        "table.csv:122 on, 2 tables went unmarked because of the grader's limit of 40"));
        assertThat(beyond.score()).isEqualTo(5);
    }

    @Test
    void aCircleMayListTheMirrorImagesOfEachPixel() {
        ExerciseResult result = TableMarkingTest.grade(
                TableMarkingTest.exercise("midpoint-circle", "{center: [0, 0], radius: 5}"), """
    k  p   (x,y)  (y,x)  (-x,y)
    0  -4  (1,5)  (5,1)  (-1,5)
    1  -1  (2,5)  (5,2)  (-2,5)
    2  4   (3,4)  (4,3)  (-3,4)
    3  3   (4,3)  (3,4)  (-4,3)
    """);

        assertThat(result.status()).as(result.headline()).isEqualTo(Status.PASSED);
    }

    @Test
    void aWrongTableFallsShortOfFullMarksWhateverItsPrice() {
        ExerciseResult result = TableMarkingTest.grade(
                TableMarkingTest.LINE + "\ncosts: {arithmetic-slip: 0}", PLAIN.replace("4,5,", "4,6,"));

        assertThat(result.score()).isEqualTo(9.99);
    }

    @Test
    void theTextbooksLayoutsForDdaAndEllipseAreRead() {
        String dda = TableMarkingTest.exercise("dda-line", "{from: [0, 0], to: [3, 2]}");
        assertThat(TableMarkingTest.grade(
                                dda, "k,x,y,round(x),round(y)\n0,0,0,0,0\n1,1,0.67,1,1\n2,2,1.33,2,1\n3,3,2,3,2")
                        .score())
                .isEqualTo(10);
        assertThat(TableMarkingTest.grade(dda, "k,x,y\n1,1,1\n2,2,1\n3,3,2").attention())
                .anyMatch(reason -> reason.contains("only the pixels"));
        assertThat(TableMarkingTest.grade(
                                TableMarkingTest.exercise("midpoint-ellipse", "{center: [0, 0], rx: 8, ry: 6}"), """
                Region 1
                k p1k (xk+1,yk+1) 2ry2xk+1
                0 -332 (1,6) 72
                1 -224 (2,6) 144
                2 -44 (3,6) 216
                3 208 (4,5) 288
                4 -108 (5,5) 360
                5 288 (6,4) 432
                6 244 (7,3) 504

                Region 2
                k p2k (xk+1,yk+1) 2ry2xk+1
                0 -23 (8,2) 576
                1 361 (8,1) 576
                2 297 (8,0) -
                """)
                        .score())
                .isEqualTo(10);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2,-0,5,12,20 | 5 cells for 4 columns",
                "2,minus one,12,20 | in the place of a number",
                "2,12,20 | 3 cells for 4 columns"
            })
    void anAmbiguousRowIsNamedAndCostsOnlyItself(String row, String words) {
        ExerciseResult result = TableMarkingTest.grade(TableMarkingTest.LINE, PLAIN.replace("2,-1,12,20", row));
        assertThat(result.score()).isEqualTo(8);
        assertThat(result.message()).contains("line 4", words);
        assertThat(result.attention()).containsExactly(result.message());
    }

    /** What the worksheet would save for a student who is right in everything. */
    private static String savedBy(String id) {
        Exercise exercise = Fixtures.exercise("bresenham-table");
        StringBuilder csv = new StringBuilder("exercise,bresenham-table\nid," + id + "\n");
        for (List<Case> slot : TableProblems.slots(exercise)) {
            Problem problem = TableProblems.variantFor(id, slot).problem();
            csv.append("\nproblem,\"" + problem.describe().replace("→", " to ") + "\"\nk,p,x,y\n");
            for (int k = 0; k < problem.reference().decisionCount(); k++) {
                csv.append(k + "," + problem.reference().decision(k) + ","
                        + problem.reference().x(k + 1) + ","
                        + problem.reference().y(k + 1) + "\n");
            }
        }
        return csv.toString();
    }

    @Test
    void aGroupsVariantsDifferButAreAlike() {
        List<List<Case>> slots = TableProblems.slots(Fixtures.exercise("bresenham-table"));
        assertThat(slots).extracting(List::size).containsExactly(1, 100, 100);
        assertThat(slots.get(2)).allSatisfy(each -> {
            assertThat(each.problem().reference().decisionCount()).isEqualTo(7);
            assertThat(each.problem().shape().kind(each.problem().input()))
                    .isEqualTo(each.problem()
                            .shape()
                            .kind(slots.get(2).get(0).problem().input()));
        });
        assertThat(IntStream.range(4400, 4440)
                        .mapToObj(id -> TableProblems.variantFor("" + id, slots.get(1)))
                        .distinct()
                        .count())
                .isGreaterThan(28);
        assertThat(TableProblems.slots(Fixtures.exercise(Copies.exercise(Fixtures.exercise("bresenham-table")))))
                .extracting(List::size)
                .containsExactly(1, 100, 100);
    }

    @Test
    void aClassHandsInTablesBesideCodeAndCopiesAreFlagged() {
        Path download = Fixtures.write(
                folder.resolve("download.zip"),
                Fixtures.zip(
                        "ada/table.csv",
                        savedBy("ada"),
                        "ada/Line.java",
                        Fixtures.GOOD,
                        "ben/table.csv",
                        savedBy("Ben"),
                        "cy.csv",
                        savedBy("ben"),
                        "di/table.csv",
                        savedBy("ada").replace("id,ada", "id,di"),
                        "ed/table.csv",
                        savedBy("ed").replace("(9,18) to (14,22)", "(0,0) to (1,1)"),
                        "flo/table.csv",
                        PLAIN,
                        "flo/table (1).csv",
                        savedBy("flo")));
        Run.of("grade", download, "-e", "bresenham-table", "-e", "bresenham-line", "-o", folder.resolve("out"))
                .succeeded();

        List<SubmissionResult> results = Fixtures.results(folder).submissions();
        assertThat(results).extracting(SubmissionResult::score).containsExactly(20.0, 10.0, 10.0, 10.0, 6.67, 10.0);
        assertThat(results.get(0).attention()).isEmpty();
        assertThat(results.subList(1, 3))
                .allSatisfy(
                        each -> assertThat(each.attention()).contains("The worksheet id 'ben' is used by ben, cy."));
        assertThat(results.get(3).attention()).anyMatch(reason -> reason.contains("The id 'di' gets the problem"));
        assertThat(results.get(4).attention()).anyMatch(reason -> reason.contains("not in the set ((0,0) to (1,1))"));
        assertThat(Fixtures.read(folder.resolve("out/students/ed.html"))).contains("Your table for", "Rows right");
        Run.of(
                        "export",
                        folder.resolve("out"),
                        "--gradebook",
                        Fixtures.write(folder.resolve("book.csv"), "id,name,Lab\nada,Ada,\ned,Ed,\n"),
                        "--column",
                        "Lab",
                        "--out",
                        folder.resolve("up.csv"))
                .succeeded();
        assertThat(Fixtures.read(folder.resolve("up.csv"))).contains("20", "6.67");
    }

    @Test
    void checkShowsTheRowAndWhatFollows() {
        Run run = Run.of(
                "check",
                Fixtures.write(folder.resolve("t.txt"), savedBy("ada").replace("1,1.0,11,20", "1,2,11,20")),
                "-e",
                "bresenham-table");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("t.txt:7", "you have 2, where 1 follows", "9.33 / 10");
    }

    @Test
    void paperVariantsHoldNoAnswersAndTheirKeyIsApart() {
        Run.of("handout", "-e", "bresenham-table", "--variants", 3, "-o", folder)
                .succeeded();
        assertThat(Fixtures.read(folder.resolve("variants.html")))
                .contains("Variant 3")
                .doesNotContain("Variant 4", "<td>3</td>");
        assertThat(Fixtures.read(folder.resolve("key.html"))).contains("<td>-1</td><td>12</td><td>20</td>");
        assertThat(Run.of("handout", "-e", "bresenham-table", "--variants", 3, "-o", folder)
                        .refusal())
                .contains("exists already");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dda-line         | generator: backward
            midpoint-line    | generator: octants
            midpoint-circle  | generator: off-centre
            bresenham-circle | ranges: {center: [0, 9], radius: [6, 14]}
            midpoint-ellipse | ranges: {center: [0, 0], rx: [4, 9], ry: [4, 9]}
            """)
    void everyAlgorithmCanBeSetWithVariants(String algorithm, String group) {
        Path file = Fixtures.write(
                folder.resolve("t.yaml"),
                "format: 2\nanswer: table\nalgorithm: " + algorithm + "\ngroups:\n  - {" + group + "}");
        assertThat(Run.of("validate", file).succeeded().out())
                .containsPattern("1 table for each student, from \\d\\d+ problems");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wu-line        | {from: [0, 0], to: [4, 1]}               | a table can be set for
            bresenham-line | {from: [0, 0], to: [0, 0]}               | has none
            bresenham-line | {from: [0, 0], to: [400, 1]}             | has more
            """)
    void whatCannotBeWorkedByHandIsRefused(String algorithm, String input, String words) {
        assertThatThrownBy(() -> Fixtures.exercise(TableMarkingTest.exercise(algorithm, input)))
                .hasMessageContaining(words);
    }
}
