package org.rastergrade.input.table;

import java.util.List;
import java.util.stream.Stream;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.table.HandRow;

/**
 * The tables of one file.
 *
 * @param exercise the id of the exercise that the file names, or empty
 * @param student the id that was typed into the worksheet, or empty
 */
public record HandIn(SourceFile file, String exercise, String student, List<Table> tables) {
    /**
     * One of them.
     *
     * @param title the text above it
     * @param line where it begins
     * @param hasHeadings whether it has headings for x and y
     * @param doubts a sentence for each row that could not be read, which then counts as blank
     */
    public record Table(String title, int line, boolean hasHeadings, List<HandRow> rows, List<String> doubts) {
        /** False for a list of points, or of the numbers that the problem gives. */
        public boolean showsValues() {
            return rows.stream().anyMatch(row -> row.hasValue() || !Double.isNaN(row.realX()));
        }

        public Table followedBy(Table next) {
            return new Table(
                    title,
                    line,
                    hasHeadings,
                    Stream.concat(rows.stream(), next.rows.stream()).toList(),
                    Stream.concat(doubts.stream(), next.doubts.stream()).toList());
        }
    }
}
