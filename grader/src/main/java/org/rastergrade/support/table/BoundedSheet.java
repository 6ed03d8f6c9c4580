package org.rastergrade.support.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The rows of a workbook's sheet as far as they are within limits, and the limit that left something out. */
final class BoundedSheet {
    /** {@code cells} counts the empty ones too, since they take time and memory. */
    record Limits(int rows, int columns, int cells) {}

    final List<Row> rows = new ArrayList<>();
    private final Limits limits;
    private Optional<String> limitPassed = Optional.empty();
    private int width;
    private long cellsSeen;

    BoundedSheet(Limits limits) {
        this.limits = limits;
    }

    /** False once no later row is wanted. Formatted cells without content may lie beyond the limits. */
    boolean add(int line, List<String> cells) {
        Row row = new Row(line, List.copyOf(cells.subList(0, Math.min(cells.size(), limits.columns))));
        if (!new Row(line, cells.subList(row.cells().size(), cells.size())).isBlank()) {
            limitPassed = Optional.of(limits.columns + " columns in a sheet");
        }
        width = Math.max(width, row.cells().size());
        // A row that is kept is later made as wide as the others.
        cellsSeen += Math.max(line <= limits.rows ? width : 1, cells.size());
        if (cellsSeen > limits.cells) {
            limitPassed = Optional.of(limits.cells + " cells in a sheet");
            return false;
        }
        if (line <= limits.rows) {
            rows.add(row);
        } else if (!row.isBlank()) {
            limitPassed = Optional.of(limits.rows + " rows in a sheet");
            return false;
        }
        return true;
    }

    /** Gives every row the width of the widest. */
    void pad() {
        rows.replaceAll(row -> {
            List<String> cells = new ArrayList<>(row.cells());
            cells.addAll(Collections.nCopies(width - cells.size(), ""));
            return new Row(row.line(), cells);
        });
    }

    /** Such as "500 rows in a sheet". */
    Optional<String> limitPassed() {
        return limitPassed;
    }
}
