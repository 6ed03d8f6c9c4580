package org.rastergrade.lms.gradebook;

import java.util.List;
import java.util.function.Function;
import org.rastergrade.support.table.Row;

/**
 * A column that takes grades.
 *
 * @param titles what the assignment may be called, without the LMS's additions; the likeliest first
 * @param maximum the column's full marks for a given row as the file writes them, or empty
 * @param feedback the column for its comments, or -1
 * @param companions other columns that the importer wants beside the comments
 */
public record GradeColumn(
        int index, List<String> titles, Function<Row, String> maximum, int feedback, List<Integer> companions) {
    public static GradeColumn outOf(int index, String title, String maximum, int feedback) {
        return new GradeColumn(index, List.of(title.strip()), row -> maximum, feedback, List.of());
    }

    public String title() {
        return titles.get(0);
    }
}
