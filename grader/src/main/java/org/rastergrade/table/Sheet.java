package org.rastergrade.table;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rastergrade.fault.BadInputException;
import org.rastergrade.files.Text;

/**
 * A CSV file.
 *
 * @param preamble the rows above the header, empty ones included
 * @param rows the rows below it that are not empty, each as wide as the header
 */
public record Sheet(String file, List<Row> preamble, Row header, List<Row> rows, Style style) {
    public static final int MAX_MEGABYTES = 50;

    private static final String SEPARATORS = ",;\t";
    private static final Pattern SEPARATOR_HINT = Pattern.compile("(?i)\\A\"?sep=.\"?(?=[\\r\\n])");
    private static final Pattern LINE_END = Pattern.compile("\\r?\\n");

    /** The header is the first row that has one of the given headings, in lower case. */
    public static Sheet read(Path file, Set<String> headings) {
        return parse(file.toString(), Text.bytes(file, MAX_MEGABYTES), headings);
    }

    public static Sheet parse(String file, byte[] bytes, Set<String> headings) {
        refuseWorkbook(file, bytes);
        Text text = Text.decode(bytes);
        String content = SEPARATOR_HINT.matcher(text.content()).replaceFirst("");
        if (content.isBlank()) {
            throw new BadInputException(file + " is empty");
        }
        // Names hold commas and numbers may, so it is the header that tells which separator is in use.
        Reading best = SEPARATORS
                .chars()
                .mapToObj(separator -> Reading.of(content, (char) separator, headings))
                .reduce((first, next) -> next.rank() > first.rank() ? next : first)
                .orElseThrow();
        if (!best.fault().isEmpty()) {
            throw new BadInputException(file + ": " + best.fault() + ". Export or save the file again");
        }
        if (best.headerIndex() < 0) {
            throw new BadInputException(file + " has no row of headings");
        }
        Row header = withoutEmptyEnd(best.rows().get(best.headerIndex()), best.rows());
        String headerLine = content.lines().skip(header.line() - 1L).findFirst().orElse("");
        Style style = new Style(
                best.separator(),
                LINE_END.matcher(content)
                        .results()
                        .findFirst()
                        .map(MatchResult::group)
                        .orElse("\r\n"),
                headerLine.startsWith("\"")
                        && headerLine.endsWith("\"")
                        && headerLine.contains("\"" + best.separator() + "\""),
                text.charset(),
                text.byteOrderMark());
        List<Row> rows = best.rows().stream()
                .skip(best.headerIndex() + 1L)
                .filter(row -> !row.isBlank())
                .map(row -> fitted(file, row, header.cells().size()))
                .toList();
        return new Sheet(file, best.rows().subList(0, best.headerIndex()), header, rows, style);
    }

    private static void refuseWorkbook(String file, byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.equals("504b0304") || start.equals("d0cf11e0")) {
            throw new BadInputException(
                    file
                            + " is an Excel workbook or another binary file. Open it and save it as CSV (\"CSV UTF-8\" in Excel)");
        }
    }

    /** Spreadsheets pad rows with columns that were once in use. */
    private static Row withoutEmptyEnd(Row header, List<Row> rows) {
        int width = header.cells().size();
        while (width > 1 && isEmptyColumn(width - 1, rows)) {
            width--;
        }
        return new Row(header.line(), header.cells().subList(0, width));
    }

    private static boolean isEmptyColumn(int column, List<Row> rows) {
        return rows.stream().allMatch(row -> row.cell(column).isEmpty());
    }

    private static Row fitted(String file, Row row, int width) {
        if (IntStream.range(width, row.cells().size())
                .anyMatch(column -> !row.cell(column).isEmpty())) {
            throw new BadInputException(
                    file + ":" + row.line() + ": this row has " + row.cells().size() + " cells, but there are " + width
                            + " headings. Put quotes around a cell that holds the separator");
        }
        return new Row(
                row.line(),
                IntStream.range(0, width)
                        .mapToObj(column ->
                                column < row.cells().size() ? row.cells().get(column) : "")
                        .toList());
    }

    /** A heading in lower case. */
    public String heading(int column) {
        return header.cell(column).toLowerCase(Locale.ROOT);
    }

    public IntStream columns() {
        return IntStream.range(0, header.cells().size());
    }

    /** The first column with one of these lower-case headings, or -1. */
    public int column(String... headings) {
        return columns()
                .filter(column -> List.of(headings).contains(heading(column)))
                .findFirst()
                .orElse(-1);
    }

    public BadInputException error(Row row, String message) {
        return new BadInputException(file + ":" + row.line() + ": " + message);
    }
}
