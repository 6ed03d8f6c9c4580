package org.rastergrade.assess.table;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rastergrade.Fixtures;
import org.rastergrade.cli.Run;
import org.rastergrade.results.SubmissionResult;

/** Tables that are not plain text: a workbook, a table in an LMS's editor, and a photograph. */
class SavedTableTest {
    private static final List<String> ROWS =
            List.of("k,p,x,y", ",,9,18", "0,3,10,19", "1,1,11,20", "2,-1,12,20", "3,7,13,21", "4,5,14,22");
    private static final String OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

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
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        return Fixtures.zip(
                "[Content_Types].xml",
                "<Types><Override PartName=\"/xl/workbook.xml\" ContentType=\"" + type + "sheet.main+xml\"/>"
                        + "<Override PartName=\"/xl/styles.xml\" ContentType=\"" + type + "styles+xml\"/></Types>",
                "xl/styles.xml",
                "<styleSheet><cellXfs><xf numFmtId=\"0\"/></cellXfs></styleSheet>",
                "xl/workbook.xml",
                "<workbook xmlns:r=\"" + OFFICE + "\"><sheets><sheet name=\"Sheet1\" sheetId=\"1\" r:id=\"rId1\"/>"
                        + "</sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id=\"rId1\" Type=\"" + OFFICE
                        + "/worksheet\" Target=\"worksheets/sheet1.xml\"/></Relationships>",
                "xl/worksheets/sheet1.xml",
                "<worksheet><sheetData>" + sheetData + "</sheetData></worksheet>");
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
                workbook(rows + " ".repeat(3 << 20)),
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
