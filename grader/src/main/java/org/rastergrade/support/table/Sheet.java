package org.rastergrade.support.table;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.files.Text;

/**
 * A CSV file, or a sheet of an .xlsx or .ods workbook.
 *
 * @param preamble the rows above the header, empty ones included
 * @param rows the rows below it that are not empty, each as wide as the header
 */
public record Sheet(String file, List<Row> preamble, Row header, List<Row> rows, Style style) {
    public static final int MAX_MEGABYTES = 50;

    private static final String ZIP = "504b0304";
    private static final String OLD_EXCEL = "d0cf11e0";
    private static final String OTHER_SEPARATORS = ";\t:|";
    private static final Pattern SEPARATOR_HINT = Pattern.compile("(?i)\\A\"?sep=.\"?(?=[\\r\\n])");
    private static final Pattern SPACES = Pattern.compile("\\h+");
    private static final Pattern LINE_END = Pattern.compile("\\r?\\n");

    /** The header is the first row that has one of the given headings, in lower case. */
    public static Sheet read(Path file, Set<String> headings) {
        return parse(file.toString(), Text.bytes(file, MAX_MEGABYTES), headings);
    }

    public static Sheet parse(String file, byte[] bytes, Set<String> headings) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.equals(OLD_EXCEL)) {
            throw new BadInputException(
                    file + " is in Excel's old format, or has a password. Open it and save it as CSV UTF-8 or .xlsx");
        }
        return start.equals(ZIP) ? ofWorkbook(file, bytes, headings) : ofText(file, Text.decode(bytes), headings);
    }

    /** The first of its sheets that has a known heading, or else the fullest. */
    private static Sheet ofWorkbook(String file, byte[] bytes, Set<String> headings) {
        Grid best = new Grid(List.of(), headings, "");
        Optional<String> limitPassed = Optional.empty();
        for (BoundedSheet sheet : Workbooks.sheets(file, bytes)) {
            Grid grid = new Grid(sheet.rows, headings, "");
            boolean isBetter = !best.hasKnownHeading() && grid.rank() > best.rank();
            // The headings may be in the part that was left out.
            if (isBetter || (best.rank() == 0 && limitPassed.isEmpty())) {
                limitPassed = sheet.limitPassed();
            }
            best = isBetter ? grid : best;
        }
        if (limitPassed.isPresent()) {
            throw new BadInputException(file + " is over the grader's limit of " + limitPassed.get()
                    + ". Delete what is not needed, or save it as CSV UTF-8");
        }
        return of(file, best, Style.PLAIN);
    }

    private static Sheet ofText(String file, Text text, Set<String> headings) {
        String content = SEPARATOR_HINT.matcher(text.content()).replaceFirst("");
        if (content.isBlank()) {
            throw new BadInputException(file + " is empty");
        }
        char separator = ',';
        Grid best = Grid.parse(content, separator, headings);
        for (int i = 0; i < OTHER_SEPARATORS.length(); i++) {
            char other = OTHER_SEPARATORS.charAt(i);
            Grid grid = Grid.parse(content, other, headings);
            if (grid.rank() > best.rank()) {
                best = grid;
                separator = other;
            }
        }
        if (!best.fault.isEmpty()) {
            throw new BadInputException(file + ": " + best.fault + ". Export or save the file again");
        }
        int headerLine =
                best.headerIndex < 0 ? 1 : best.rows.get(best.headerIndex).line();
        String written = content.lines().skip(headerLine - 1L).findFirst().orElse("");
        boolean quotesAll = written.matches("\"[^\"]*\"(" + Pattern.quote(String.valueOf(separator)) + "\"[^\"]*\")++");
        Matcher lineEnd = LINE_END.matcher(content);
        return of(
                file,
                best,
                new Style(
                        separator,
                        lineEnd.find() ? lineEnd.group() : "\r\n",
                        quotesAll,
                        text.charset(),
                        text.byteOrderMark()));
    }

    private static Sheet of(String file, Grid grid, Style style) {
        if (grid.headerIndex < 0) {
            throw new BadInputException(file + " has no row of headings");
        }
        Row header = withoutEmptyEnd(grid.rows.get(grid.headerIndex), grid.rows);
        List<Row> rows = new ArrayList<>();
        for (Row row : grid.rows.subList(grid.headerIndex + 1, grid.rows.size())) {
            if (!row.isBlank()) {
                rows.add(fitted(file, row, header.cells().size()));
            }
        }
        return new Sheet(file, grid.rows.subList(0, grid.headerIndex), header, rows, style);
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

    /** A heading in lower case, with single spaces. */
    public String heading(int column) {
        return plainHeading(header.cell(column));
    }

    public static String plainHeading(String text) {
        return SPACES.matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll(" ")
                .toLowerCase(Locale.ROOT);
    }

    public int width() {
        return header.cells().size();
    }

    /** A column's cells from top to bottom, without the heading. */
    public List<String> cells(int column) {
        return rows.stream().map(row -> row.cell(column)).toList();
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
