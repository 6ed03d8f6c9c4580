package org.rastergrade.support.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** One way to cut a file into cells, and the row that is then its header. */
final class Grid {
    private static final int ROWS_ABOVE_A_HEADER = 30;

    final List<Row> rows;

    /** The row of headings, or -1. */
    final int headerIndex;

    /** What stopped the parser, or empty. */
    final String fault;

    private final Set<String> headings;

    Grid(List<Row> rows, Set<String> headings, String fault) {
        this.rows = rows;
        this.headings = headings;
        this.fault = fault;
        headerIndex = findHeader(rows.subList(0, Math.min(rows.size(), ROWS_ABOVE_A_HEADER)));
    }

    static Grid parse(String content, char separator, Set<String> headings) {
        List<Row> rows = new ArrayList<>();
        CSVFormat format = CSVFormat.RFC4180.builder().setDelimiter(separator).get();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(content, format)) {
            for (CSVRecord record : parser) {
                rows.add(new Row(line, record.toList()));
                line = Math.toIntExact(parser.getCurrentLineNumber() + 1);
            }
        } catch (IOException | UncheckedIOException e) {
            return new Grid(rows, headings, "the quotes in the row on line " + line + " do not pair up");
        }
        return new Grid(rows, headings, "");
    }

    /** Headings may be in any language, so the header is the first row that is much fuller than a title is. */
    private int findHeader(List<Row> top) {
        int fullest = 0;
        for (Row row : top) {
            fullest = Math.max(fullest, filled(row).size());
        }
        int firstFull = -1;
        for (int index = 0; index < top.size(); index++) {
            int filled = filled(top.get(index)).size();
            // One known word further down is a cell, such as the role "Student".
            if (filled > 1 && knownHeadings(top.get(index)) >= (firstFull < 0 ? 1 : 2)) {
                return index;
            }
            if (firstFull < 0 && filled > 1 && 2 * filled > fullest) {
                firstFull = index;
            }
        }
        return firstFull;
    }

    private static List<String> filled(Row row) {
        List<String> filled = new ArrayList<>();
        for (int column = 0; column < row.cells().size(); column++) {
            if (!row.cell(column).isEmpty()) {
                filled.add(row.cell(column));
            }
        }
        return filled;
    }

    private long knownHeadings(Row row) {
        return filled(row).stream()
                .map(Sheet::plainHeading)
                .filter(headings::contains)
                .distinct()
                .count();
    }

    boolean hasKnownHeading() {
        return headerIndex >= 0 && knownHeadings(rows.get(headerIndex)) > 0;
    }

    /** The right way finds a known heading, and then the most cells in rows that are as wide as the header. */
    long rank() {
        if (headerIndex < 0) {
            return 0;
        }
        Row header = rows.get(headerIndex);
        long alike = rows.stream()
                .filter(row -> row.cells().size() == header.cells().size())
                .count();
        return (hasKnownHeading() ? Integer.MAX_VALUE : 0)
                + alike * filled(header).size();
    }
}
