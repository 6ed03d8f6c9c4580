package org.rastergrade.lms.gradebook;

import java.util.function.Function;
import org.rastergrade.table.Row;

/**
 * A column that takes grades.
 *
 * @param title the heading without the LMS's additions
 * @param maximum the column's full marks for a given row as the file writes them, or empty
 * @param feedback the column for its comments, or -1
 */
record GradeColumn(int index, String title, Function<Row, String> maximum, int feedback) {
    static GradeColumn outOf(int index, String title, String maximum, int feedback) {
        return new GradeColumn(index, title.strip(), row -> maximum, feedback);
    }
}
