package org.rastergrade.support.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.github.miachm.sods.OfficeAnnotation;
import com.github.miachm.sods.OfficeCurrency;
import com.github.miachm.sods.OfficePercentage;
import com.github.miachm.sods.SpreadSheet;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Currency;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.rastergrade.Fixtures;
import org.rastergrade.support.fault.BadInputException;

/** An instructor's workbooks, with invented students. */
class WorkbookTest {
    private static final String EXCEL_HEADER =
            excelRow(1, "A", "id").replace("</row>", excelCell(1, "B", "name") + "</row>");
    private static final String HEADER = row(1, cell(1, "id") + cell(1, "name"));

    private static Sheet read(byte[] bytes) {
        return Sheet.parse("book", bytes, Set.of("id"));
    }

    private static String excelCell(int line, String column, String text) {
        return "<c r='" + column + line + "' t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private static String excelRow(int line, String column, String text) {
        return "<row r='" + line + "'>" + excelCell(line, column, text) + "</row>";
    }

    private static String cell(int repeated, String text) {
        return "<table:table-cell table:number-columns-repeated='" + repeated + "'><text:p>" + text
                + "</text:p></table:table-cell>";
    }

    private static String row(int repeated, String cells) {
        return "<table:table-row table:number-rows-repeated='" + repeated + "'>" + cells + "</table:table-row>";
    }

    private static byte[] openDocument(String rows) {
        return Fixtures.zip("content.xml", """
                <office:document-content xmlns:office='%1$soffice:1.0' xmlns:table='%1$stable:1.0' xmlns:text='%1$stext:1.0'>
                <office:body><office:spreadsheet><table:table>%2$s</table:table></office:spreadsheet></office:body>
                </office:document-content>""".formatted("urn:oasis:names:tc:opendocument:xmlns:", rows));
    }

    static Stream<Arguments> overALimit() {
        return Stream.of(
                arguments(Fixtures.workbook(List.of(EXCEL_HEADER + excelRow(100_001, "A", "ada"))), "100000 rows"),
                arguments(Fixtures.workbook(List.of(EXCEL_HEADER + excelRow(2, "BXY", "ada"))), "2000 columns"),
                arguments(openDocument(HEADER + row(99_999, cell(9, "")) + row(1, cell(1, "ada"))), "100000 rows"),
                arguments(openDocument(HEADER + row(1, cell(9_000, "") + cell(1, "ada"))), "2000 columns"),
                arguments(openDocument(HEADER + row(10_001, cell(2_000, "0"))), "20000000 cells"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("overALimit")
    void aSheetOverALimitIsRefusedWithThatLimit(byte[] bytes, String limit) {
        assertThatThrownBy(() -> read(bytes))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("book is over the grader's limit of " + limit + " in a sheet");
    }

    @Test
    void theLastRowWithinTheLimitIsReadAndEmptyCellsMayGoOn() {
        String padding = cell(16_000, "");
        byte[] bytes =
                openDocument(HEADER + row(99_998, padding) + row(1, cell(1, "ada") + padding) + row(900_000, padding));

        assertThat(read(bytes).rows()).containsExactly(new Row(100_000, List.of("ada", "")));
    }

    @Test
    void emptyRowsBelowTheLimitAreNotCountedAsFullOnes() {
        BoundedSheet sheet = new BoundedSheet(new BoundedSheet.Limits(1, 5, 10));
        sheet.add(1, List.of("a", "b", "c", "d", "e"));
        sheet.add(2, List.of());
        sheet.add(3, List.of());

        assertThat(sheet.limitPassed()).isEmpty();
    }

    @Test
    void aSheetThatIsNotUsedMayBeOverALimit() {
        byte[] bytes = Fixtures.workbook(List.of(
                excelRow(100_001, "A", "log"), EXCEL_HEADER + excelRow(2, "A", "ada"), excelRow(100_001, "A", "log")));

        assertThat(read(bytes).cells(0)).containsExactly("ada");
    }

    @Test
    void repeatedCellsAndTheSpacesInATextAreSpeltOut() {
        String name = "<text:span>Ada</text:span><text:s text:c='2'/>O<text:tab/>K</text:p><text:p>Jr";

        assertThat(read(openDocument(HEADER + row(2, cell(2, name)))).cells(1))
                .containsExactly("Ada  O\tK\nJr", "Ada  O\tK\nJr");
    }

    @Test
    void anOpenDocumentFileFromAnotherProgramGivesWhatItShows() throws IOException {
        var hidden = new com.github.miachm.sods.Sheet("Hidden", 2, 2);
        hidden.getDataRange().setValues("id", "name", "old", "Old");
        hidden.hideSheet();
        var sheet = new com.github.miachm.sods.Sheet("Grades", 3, 5);
        sheet.getRange(0, 0, 1, 5).setValues("id", "group", "mark", "due", "other");
        sheet.getRange(1, 0, 1, 5)
                .setValues("007", "Red", 0.1 + 0.2, LocalDate.of(2026, 3, 2), new OfficePercentage(0.5));
        sheet.getRange(2, 0, 1, 5)
                .setValues(
                        8,
                        null,
                        new OfficeCurrency(Currency.getInstance("EUR"), 2.5),
                        LocalDateTime.of(2026, 3, 2, 9, 30),
                        true);
        sheet.getRange(1, 0).setAnnotation(new OfficeAnnotation("A comment", LocalDateTime.of(2026, 1, 1, 0, 0)));
        sheet.getRange(1, 1, 2, 1).merge();
        SpreadSheet book = new SpreadSheet();
        book.appendSheet(hidden);
        book.appendSheet(sheet);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        book.save(bytes);

        assertThat(read(bytes.toByteArray()).rows())
                .containsExactly(
                        new Row(2, List.of("007", "Red", "0.3", "2026-03-02", "50%")),
                        new Row(3, List.of("8", "Red", "2.5", "2026-03-02 09:30", "true")));
    }
}
