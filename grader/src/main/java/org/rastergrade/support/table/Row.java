package org.rastergrade.support.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One record of a CSV file, and the line that it begins on. */
public record Row(int line, List<String> cells) {
    /** The cell without space around it. A row that ends early has empty ones. */
    public String cell(int column) {
        return column < 0 || column >= cells.size()
                ? ""
                : cells.get(column).replace('\u00A0', ' ').strip();
    }

    public boolean isBlank() {
        return IntStream.range(0, cells.size()).allMatch(column -> cell(column).isEmpty());
    }

    public Row with(int column, String value) {
        List<String> changed = new ArrayList<>(cells);
        changed.set(column, value);
        return new Row(line, changed);
    }
}
