package org.rastergrade.lms.gradebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.rastergrade.support.table.Sheet;

/** A table of the instructor's own, with an id or a name in each row. */
public record PlainTable(Sheet sheet, List<Student> students, List<GradeColumn> columns, Set<Integer> identityColumns)
        implements Gradebook {
    public static PlainTable read(Sheet sheet) {
        IdentityColumns identity = IdentityColumns.before(sheet, sheet.width());
        if (identity.all().isEmpty()) {
            throw sheet.error(
                    sheet.header(),
                    "this is not a gradebook: no column is headed ID, Username, Student or Name. Export the gradebook from the LMS");
        }
        int feedback = sheet.column("feedback", "comments", "feedback comments");
        List<GradeColumn> columns = new ArrayList<>();
        for (int column = 0; column < sheet.width(); column++) {
            if (column != feedback && !identity.all().contains(column)) {
                columns.add(GradeColumn.outOf(column, sheet.header().cell(column), "", feedback));
            }
        }
        return new PlainTable(sheet, identity.students(sheet, -1), columns, identity.all());
    }

    @Override
    public List<String> importSteps(ImportFile file) {
        return List.of("The table is from no LMS that rastergrade knows. Import " + file.name()
                + " where the table came from, and check the preview of '" + file.heading() + "'.");
    }
}
