package org.rastergrade.gradebook;

import java.util.OptionalDouble;
import java.util.function.Function;
import org.rastergrade.table.Numbers;
import org.rastergrade.table.Row;

/**
 * A column that takes grades.
 *
 * @param title the heading without the LMS's additions
 * @param maximum the column's full marks in a given row, where the file says
 * @param feedback the column for its comments, or -1
 */
record GradeColumn(int index, String title, Function<Row, OptionalDouble> maximum, int feedback) {
    static GradeColumn outOf(int index, String title, String maximum, int feedback) {
        return new GradeColumn(index, title.strip(), row -> Numbers.parse(maximum), feedback);
    }
}
