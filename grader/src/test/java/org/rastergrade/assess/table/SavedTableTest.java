package org.rastergrade.assess.table;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.rastergrade.Fixtures;
import org.rastergrade.cli.Run;
import org.rastergrade.results.SubmissionResult;

/** Tables that are not plain text: a workbook, a table in an LMS's editor, and a photograph. */
class SavedTableTest {
    private static final List<String> ROWS =
            List.of("k,p,x,y", ",,9,18", "0,3,10,19", "1,1,11,20", "2,-1,12,20", "3,7,13,21", "4,5,14,22");

    @TempDir
    Path folder;

    /** From B3 on, and with the values of p as the stored results of formulas. Excel leaves empty cells out. */
    private static String sheetData(List<String> rows) {
        StringBuilder xml = new StringBuilder();
        for (int row = 0; row < rows.size(); row++) {
            xml.append("<row r=\"" + (row + 3) + "\">");
            String[] cells = rows.get(row).split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                String cell = "<c r=\"" + (char) ('B' + column) + (row + 3) + "\"";
                if (cells[column].matches("-?\\d+")) {
                    xml.append(cell + ">" + (column == 1 ? "<f>C3+8</f>" : "") + "<v>" + cells[column] + "</v></c>");
                } else if (!cells[column].isEmpty()) {
                    xml.append(cell + " t=\"inlineStr\"><is><t>" + cells[column] + "</t></is></c>");
                }
            }
            xml.append("</row>");
        }
        return xml.toString();
    }

    private static byte[] workbook(String sheetData) {
        return Fixtures.workbook(List.of(sheetData));
    }

    private SubmissionResult graded(String exercise, Object... files) {
        Run.of(
                        "grade",
                        Fixtures.write(folder.resolve("download.zip"), Fixtures.zip(files)),
                        "-e",
                        Fixtures.write(folder.resolve("table.yaml"), exercise),
                        "-e",
                        "bresenham-line",
                        "-o",
                        folder.resolve("out"))
                .succeeded();
        return Fixtures.results(folder).submissions().get(0);
    }

    private SubmissionResult besideCode(String name, Object content) {
        return graded(TableMarkingTest.LINE, "ada/" + name, content, "ada/Line.java", Fixtures.GOOD, "bo/a.txt", "");
    }

    @Test
    void aWorkbookIsRead() {
        SubmissionResult result = besideCode("Book1.xlsx", workbook(sheetData(ROWS)));

        assertThat(result.score()).isEqualTo(20);
        assertThat(result.attention()).isEmpty();
    }

    @Test
    void aSlipInAWorkbookIsShownInTheRowThatTheStudentSees() {
        Path file = Fixtures.write(
                folder.resolve("Book1.xlsx"), workbook(sheetData(ROWS).replace("<v>5</v>", "<v>6</v>")));

        Run run = Run.of("check", file, "-e", Fixtures.write(folder.resolve("table.yaml"), TableMarkingTest.LINE));

        assertThat(run.out()).contains("Book1.xlsx:9", "8 / 10");
    }

    @Test
    void twoTablesMayStandSideBySide() {
        List<String> second = List.of("k,p,x,y", "0,-1,1,0", "1,1,2,1", "2,-3,3,1");
        List<String> rows = IntStream.range(0, ROWS.size())
                .mapToObj(row -> ROWS.get(row) + (row < second.size() ? ",," + second.get(row) : ""))
                .toList();
        String exercise = """
                format: 2
                answer: table
                algorithm: bresenham-line
                cases:
                  - input: {from: [9, 18], to: [14, 22]}
                  - input: {from: [0, 0], to: [3, 1]}
                """;

        assertThat(graded(exercise, "ada/Book1.xlsx", workbook(sheetData(rows)), "bo/a.txt", "")
                        .score())
                .isEqualTo(10);
    }

    static Stream<byte[]> unreadableWorkbooks() {
        String rows = sheetData(ROWS);
        return Stream.of(
                Arrays.copyOf(workbook(rows), 300),
                workbook(rows.replace("E9", "ZZZZZZ9")),
                workbook(rows.replace("<v>5</v>", "<v>1e999999999</v>")));
    }

    @ParameterizedTest
    @MethodSource("unreadableWorkbooks")
    void aDamagedOrBoundlessWorkbookIsNamedAndCostsTheCodeNothing(byte[] bytes) {
        SubmissionResult result = besideCode("Book1.xlsx", bytes);

        assertThat(result.score()).isEqualTo(10);
        assertThat(result.attention()).anyMatch(reason -> reason.contains("Book1.xlsx holds no readable table"));
    }

    static Stream<Arguments> workbooksOverALimit() {
        String rows = sheetData(ROWS);
        String number = "<row r=\"%2$d\"><c r=\"%1$s%2$d\"><v>1</v></c></row>";
        byte[] noise = new byte[600 << 10];
        new Random(1).nextBytes(noise);
        return Stream.of(
                arguments(Fixtures.zip("xl/media/photo.jpg", noise), "500 kB for one file", 10),
                arguments(workbook(rows + " ".repeat(3 << 20)), "2 MB for an unpacked workbook", 10),
                arguments(workbook(rows + number.formatted("A", 501)), "500 rows in a sheet", 20),
                arguments(workbook(rows + number.formatted("BM", 20)), "64 columns in a sheet", 20),
                arguments(
                        workbook(rows + sheetData(List.of("a".repeat(600 << 10)))), "500 kB of text in a workbook", 20),
                arguments(Fixtures.workbook(Collections.nCopies(21, rows)), "20 sheets in a workbook", 20));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("workbooksOverALimit")
    void aWorkbookOverALimitIsListedWithThatLimit(byte[] bytes, String limit, double score) {
        SubmissionResult result = besideCode("Book1.xlsx", bytes);

        assertThat(result.score()).isEqualTo(score);
        assertThat(result.attention())
                .anyMatch(
                        reason -> reason.startsWith("Book1.xlsx") && reason.contains("the grader's limit of " + limit));
    }

    @Test
    void emptyCellsBeyondTheLimitsAreNoLoss() {
        String formatted = "<row r=\"900\"><c r=\"ZZ900\" s=\"0\"/></row>";

        assertThat(besideCode("Book1.xlsx", workbook(sheetData(ROWS) + formatted))
                        .attention())
                .isEmpty();
    }

    @Test
    void anEmptyCellOfAnEditorsTableKeepsItsPlace() {
        String page = ROWS.stream()
                .map(row -> (row.startsWith("0") ? "dx,5,," : ",,,") + row)
                .map(row -> "\t<tr>\n<td><p>" + row.replace(",", "</p></td>\n<td><p>") + "</p></td>\n</tr>")
                .collect(joining("\n", "<p>My table</p>\n<table><tbody>\n", "\n</tbody></table>"));

        assertThat(besideCode("text.html", page).score()).isEqualTo(20);
    }

    @Test
    void aPhotographBesideCodeIsListedWhenNoTableCameWithIt() {
        assertThat(besideCode("IMG_0412.jpg", new byte[] {-1, -40, 0}).attention())
                .anyMatch(reason -> reason.contains("IMG_0412.jpg was not read: tables are taken from"));
    }
}
