package org.rastergrade.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The columns of one table in a spreadsheet, where an empty column parts it from constants or from another table. */
record Band(int from, int to) {
    private static final int LEAST_COLUMNS = 4;

    /** The tables that this line heads. There are none if an empty cell only parts the headings of one table. */
    static List<Band> headedBy(List<String> line) {
        List<Band> bands = new ArrayList<>();
        int from = 0;
        for (int to = 0; to <= line.size(); to++) {
            if (isEmpty(line, to)) {
                Optional<List<Columns.Role>> roles =
                        Columns.headed(line.subList(from, to)).map(Columns::roles);
                if (roles.isPresent()) {
                    if (roles.get().size() < LEAST_COLUMNS || !roles.get().contains(Columns.Role.STEP)) {
                        return List.of();
                    }
                    bands.add(new Band(from, to));
                }
                from = to + 1;
            }
        }
        return bands;
    }

    /** Whether the line is a row of one of the tables, and leaves the columns beside them empty. */
    static boolean goOnIn(List<Band> bands, List<String> line) {
        return bands.stream().anyMatch(band -> !String.join("", band.cut(line)).isEmpty())
                && bands.stream().allMatch(band -> isEmpty(line, band.from - 1) && isEmpty(line, band.to))
                && headedBy(line).isEmpty();
    }

    /** A row that is only padded with tabs leaves the last column empty, and what follows is its own. */
    boolean hasNeighboursIn(List<String> line) {
        return !isEmpty(line, to - 1)
                && IntStream.range(0, line.size()).anyMatch(at -> (at < from || at >= to) && !isEmpty(line, at));
    }

    List<String> cut(List<String> line) {
        return line.subList(Math.min(from, line.size()), Math.min(to, line.size()));
    }

    private static boolean isEmpty(List<String> line, int column) {
        return column < 0 || column >= line.size() || line.get(column).isEmpty();
    }
}
