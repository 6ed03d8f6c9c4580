package org.rastergrade.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A file as it reads with one separator.
 *
 * @param headerIndex the row of headings, or -1
 * @param fault what stopped the parser, or empty
 */
record Reading(char separator, List<Row> rows, int headerIndex, boolean headingKnown, String fault) {
    private static final int ROWS_ABOVE_A_HEADER = 30;

    static Reading of(String content, char separator, Set<String> headings) {
        List<Row> rows = new ArrayList<>();
        String fault = "";
        CSVFormat format = CSVFormat.RFC4180.builder().setDelimiter(separator).get();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(content, format)) {
            for (CSVRecord record : parser) {
                rows.add(new Row(line, record.toList()));
                line = Math.toIntExact(parser.getCurrentLineNumber() + 1);
            }
        } catch (IOException | UncheckedIOException e) {
            fault = "the quotes in the row on line " + line + " do not pair up";
        }
        int top = Math.min(rows.size(), ROWS_ABOVE_A_HEADER);
        OptionalInt known = IntStream.range(0, top)
                .filter(index -> filled(rows.get(index)).count() > 1
                        && filled(rows.get(index)).anyMatch(cell -> headings.contains(cell.toLowerCase(Locale.ROOT))))
                .findFirst();
        // Headings may be in any language.
        int header = known.orElseGet(() -> IntStream.range(0, top)
                .filter(index -> filled(rows.get(index)).count() > 1)
                .findFirst()
                .orElse(-1));
        return new Reading(separator, rows, header, known.isPresent(), fault);
    }

    private static Stream<String> filled(Row row) {
        return IntStream.range(0, row.cells().size()).mapToObj(row::cell).filter(cell -> !cell.isEmpty());
    }

    /** The reading that finds a known heading, and then the most headings, is the right one. */
    long rank() {
        return headerIndex < 0
                ? 0
                : (headingKnown ? Integer.MAX_VALUE : 0)
                        + filled(rows.get(headerIndex)).count();
    }
}
