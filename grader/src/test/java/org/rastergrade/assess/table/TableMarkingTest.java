package org.rastergrade.assess.table;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastergrade.Fixtures;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.Place;
import org.rastergrade.results.Status;

/** The tables here are worked out by the textbooks' recurrences, apart from the grader's own. */
class TableMarkingTest {
    static final String LINE = exercise("bresenham-line", "{from: [9, 18], to: [14, 22]}");
    private static final String LONG_LINE = exercise("bresenham-line", "{from: [20, 10], to: [30, 17]}");
    private static final String CIRCLE = exercise("midpoint-circle", "{center: [0, 0], radius: 10}");
    private static final String DDA = exercise("dda-line", "{from: [2, 3], to: [8, 7]}");
    private static final String ELLIPSE = exercise("midpoint-ellipse", "{center: [0, 0], rx: 8, ry: 6}");

    static String exercise(String algorithm, String input) {
        return "format: 2\nid: hand\nalgorithm: " + algorithm + "\nanswer: table\ncases:\n  - input: " + input + "\n";
    }

    static ExerciseResult grade(String exercise, String text) {
        return Fixtures.verdict(exercise, Fixtures.submission("table.csv", text))
                .result();
    }

    /** Rows are separated by slashes, and hold p, x and y. */
    private static String table(String rows) {
        String[] each = rows.split(" / ", -1);
        return "k,p,x,y\n"
                + IntStream.range(0, each.length)
                        .mapToObj(k -> k + "," + each[k].strip().replace(' ', ',') + "\n")
                        .collect(joining());
    }

    /** For (20,10) to (30,17). In the row {@code slipAt}, the value comes out wrong by {@code slip}. */
    private static String line(int start, int straight, int diagonal, int slipAt, int slip) {
        StringJoiner rows = new StringJoiner(" / ");
        for (int k = 0, p = start, y = 10; k < 10; k++) {
            p += k == slipAt ? slip : 0;
            y += p >= 0 ? 1 : 0;
            rows.add(p + " " + (21 + k) + " " + y);
            p += p >= 0 ? diagonal : straight;
        }
        return table(rows.toString());
    }

    private static String circle(int straight, int diagonal, int slipAt, int slip) {
        StringJoiner rows = new StringJoiner(" / ");
        for (int x = 0, y = 10, p = -9; x < y; x++) {
            p += x == slipAt ? slip : 0;
            int next = p < 0 ? p + 2 * x + straight : p + 2 * (x - y) + diagonal;
            y -= p < 0 ? 0 : 1;
            rows.add(p + " " + (x + 1) + " " + y);
            p = next;
        }
        return table(rows.toString());
    }

    private static String ellipse(int slipAt, int slip) {
        List<String> rows = new ArrayList<>();
        int x = 0;
        int y = 6;
        for (int p = -332; 36 * x < 64 * y; x++) {
            p += rows.size() == slipAt ? slip : 0;
            int next = p + 36 * (2 * x + 3) + (p < 0 ? 0 : 64 * (2 - 2 * y));
            y -= p < 0 ? 0 : 1;
            rows.add(p + " " + (x + 1) + " " + y);
            p = next;
        }
        for (int p = 9 * (2 * x + 1) * (2 * x + 1) + 64 * (y - 1) * (y - 1) - 2304; y > 0; y--) {
            p += rows.size() == slipAt ? slip : 0;
            int next = p + 64 * (3 - 2 * y) + (p > 0 ? 0 : 36 * (2 * x + 2));
            x += p > 0 ? 0 : 1;
            rows.add(p + " " + x + " " + (y - 1));
            p = next;
        }
        return table(String.join(" / ", rows));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bresenham-line   | {from: [9, 18], to: [14, 22]} | 3 10 19 / 1 11 20 / -1 12 20 / 7 13 21 / 5 14 22
            midpoint-line    | {from: [9, 18], to: [14, 22]} | 1.5 10 19 / 0.5 11 20 / -0.5 12 20 / 3.5 13 21 / 2.5 14 22
            midpoint-line    | {from: [9, 18], to: [14, 22]} | -3 10 19 / -1 11 20 / 1 12 20 / -7 13 21 / -5 14 22
            bresenham-line   | {from: [9, 18], to: [14, 22]} | 3 13 21 / 1 12 20 / -1 11 20 / 7 10 19 / 5 9 18
            bresenham-line   | {from: [9, 18], to: [14, 22]} | 3 9 18 / 1 10 19 / -1 11 20 / 7 12 20 / 5 13 21 / 3 14 22
            bresenham-line   | {from: [0, 0], to: [4, 2]}    | 0 1 1 / -4 2 1 / 0 3 2 / -4 4 2
            bresenham-line   | {from: [0, 0], to: [4, 2]}    | 0 1 0 / 4 2 1 / 0 3 1 / 4 4 2
            bresenham-line   | {from: [0, 0], to: [-1, -3]}  | -1 0 -1 / 1 -1 -2 / -3 -1 -3
            dda-line         | {from: [0, 0], to: [3, 2]}    | 0.67 1 1 / 1.33 2 1 / 2 3 2
            dda-line         | {from: [0, 0], to: [3, 2]}    | 0 0 0 / 0.7 1 1 / 1.4 2 1 / 2.1 3 2
            dda-line         | {from: [0, 0], to: [-2, 3]}   | -2/3 -1 1 / -4/3 -1 2 / -2 -2 3
            midpoint-circle  | {center: [5, 5], radius: 4}   | -3 6 9 / 0 7 8 / -1 8 8
            midpoint-circle  | {center: [5, 5], radius: 4}   | -2.75 1 4 / 0.25 2 3 / -0.75 3 3 / 6.25 4 2
            bresenham-circle | {center: [0, 0], radius: 10}  | -17 1 10 / -11 2 10 / -1 3 10 / 13 4 9 / -5 5 9 / 17 6 8 / 11 7 7
            midpoint-ellipse | {center: [1, 1], rx: 8, ry: 6} | -332 1 6 / -224 2 6 / -44 3 6 / 208 4 5 / -108 5 5 / 288 6 4 / 244 7 3 / -23 8 2 / 361 8 1 / 297 8 0
            """)
    void everyAcceptedWayEarnsFullMarks(String algorithm, String input, String rows) {
        ExerciseResult result = grade(exercise(algorithm, input), table(rows));
        assertThat(result.status()).as(result.headline()).isEqualTo(Status.PASSED);
        assertThat(result.attention()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {-100, -9, -2, 1, 7, 300})
    void aSlipIsChargedOnceAtItsRowEvenWhereItTurnsThePath(int slip) {
        for (int row = 1; row < 10; row++) {
            assertOneSlip(grade(LONG_LINE, line(4, 14, -6, row, slip)), row);
            assertOneSlip(grade(ELLIPSE, ellipse(Math.min(row, 6), slip)), Math.min(row, 6));
            assertOneSlip(grade(CIRCLE, circle(3, 5, Math.min(row, 6), slip)), Math.min(row, 6));
        }
    }

    private static void assertOneSlip(ExerciseResult result, int row) {
        assertThat(Fixtures.ids(result)).as("%s", result.diagnoses()).containsExactly("arithmetic-slip");
        assertThat(result.diagnoses().get(0).places()).containsExactly(new Place("table.csv", row + 2));
        assertThat(result.score()).isCloseTo(10 - 10.0 / result.groups().get(0).cases(), within(0.01));
    }

    static Stream<Arguments> wrongTables() {
        return Stream.of(
                Arguments.of(LONG_LINE, line(-3, 14, -6, -1, 0), "initial-decision", 9),
                Arguments.of(LONG_LINE, line(4, 14, -13, -1, 0), "wrong-increment", 8),
                Arguments.of(LONG_LINE, line(4, 7, -3, -1, 0), "wrong-increment", 8),
                Arguments.of(LONG_LINE, line(4, 14, -13, 9, 50), "wrong-increment arithmetic-slip", 7),
                Arguments.of(CIRCLE, circle(1, 1, -1, 0), "update-order", 8),
                Arguments.of(CIRCLE, circle(5, 9, -1, 0), "update-order", 8),
                Arguments.of(CIRCLE, circle(6, 10, -1, 0), "wrong-increment", 8),
                Arguments.of(
                        CIRCLE,
                        table("-17 1 10 / -11 2 10 / -1 3 10 / 13 4 9 / -5 5 9 / 17 6 8 / 11 7 7"),
                        "wrong-decisions",
                        7),
                Arguments.of(LINE, table("3 10 18 / 11 11 18 / 19 12 18 / 27 13 18 / 35 14 18"), "branches-swapped", 8),
                Arguments.of(LINE, table("1 10 19 / -1 11 20 / 7 12 20 / 5 13 21 / 3 14 22"), "update-order", 8),
                Arguments.of(LINE, table("3 10 19 / 1 11 21 / -1 12 20 / 7 13 21 / 5 14 22"), "arithmetic-slip", 8),
                Arguments.of(LINE, table("3 10 19 / 1 11 20 / 1 12 20 / 7 13 21 / 5 14 22"), "arithmetic-slip", 8),
                Arguments.of(LINE, table("3 10 19 / 1 11 19 / -1 12 19 / 7 13 20 / 5 14 21"), "arithmetic-slip", 8),
                Arguments.of(LINE, table("3 10 19 / 1 11 20"), "blank-rows", 4),
                Arguments.of(LINE, "k,p,x,y\n0,3,10,19\n2,-1,12,20\n3,7,13,21\n4,5,14,22", "blank-rows", 8),
                Arguments.of(LINE, "k,p,x,y\n0,,10,19\n1,,11,20\n2,,12,20\n3,,13,21\n4,,14,22", "blank-rows", 0),
                Arguments.of(LINE, table("0 10 19 / 0 11 20 / 0 12 20 / 0 13 21 / 0 14 22"), "unworked-rows", 0),
                Arguments.of(LINE, table("10 10 19 / 25 11 20 / 30 12 21 / 45 13 22 / 50 14 23"), "unworked-rows", 0),
                Arguments.of(LINE, table("3 10 19 / 3 11 20 / 3 12 21 / 3 13 22 / 3 14 23"), "unworked-rows", 2),
                Arguments.of(
                        LINE + "convention: classic",
                        table("-3 10 19 / -1 11 20 / 1 12 20 / -7 13 21 / -5 14 22"),
                        "other-convention",
                        7),
                Arguments.of(
                        exercise("bresenham-line", "{from: [0, 0], to: [4, 2]}") + "convention: classic",
                        table("0 1 0 / 4 2 1 / 0 3 1 / 4 4 2"),
                        "tie-rule",
                        9.5),
                Arguments.of(
                        exercise("bresenham-line", "{from: [0, 0], to: [3, 5]}"),
                        table("7 1 1 / 11 2 2 / 15 3 3"),
                        "steep-slope",
                        7),
                Arguments.of(DDA, table("3.67 3 3 / 4.33 4 4 / 5 5 5 / 5.67 6 5 / 6.33 7 6 / 7 8 7"), "truncation", 8),
                Arguments.of(
                        DDA, table("4.5 3 5 / 6 4 6 / 7.5 5 8 / 9 6 9 / 10.5 7 11 / 12 8 12"), "wrong-increment", 8),
                Arguments.of(DDA, table("3 3 3 / 3 4 3 / 3 5 3 / 3 6 3 / 3 7 3 / 3 8 3"), "integer-division", 8),
                Arguments.of(
                        DDA,
                        table("3.67 3 4 / 4.33 4 4 / 5.6 5 6 / 6.27 6 6 / 6.93 7 7 / 7.6 8 8"),
                        "arithmetic-slip",
                        8.33));
    }

    @ParameterizedTest
    @MethodSource("wrongTables")
    void eachKindOfErrorHasItsNameAndItsPrice(String exercise, String table, String ids, double score) {
        ExerciseResult result = grade(exercise, table);
        assertThat(String.join(" ", Fixtures.ids(result))).as(table).isEqualTo(ids);
        assertThat(result.score()).as(table).isEqualTo(score);
    }

    @Test
    void guessedValuesBesideTheRightPixelsEarnNextToNothing() {
        Random random = new Random(1);
        List<Double> scores = new ArrayList<>();
        for (int student = 0; student < 300; student++) {
            String rows = Stream.of("10 19", "11 20", "12 20", "13 21", "14 22")
                    .map(pixel -> (random.nextInt(21) - 10) + " " + pixel)
                    .collect(joining(" / "));
            scores.add(grade(LINE, table(rows)).score());
        }
        assertThat(scores.stream().mapToDouble(score -> score).average().orElseThrow())
                .isLessThan(1.5);
        assertThat(scores).allMatch(score -> score <= 6);
    }
}
