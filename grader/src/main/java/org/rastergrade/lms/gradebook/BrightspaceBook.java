package org.rastergrade.lms.gradebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rastergrade.lms.Lms;
import org.rastergrade.table.Sheet;

/** Brightspace's grade export. Its downloads carry no id of it, so it has no key. */
final class BrightspaceBook {
    private static final Pattern GRADE =
            Pattern.compile("(?is)(.*) Points Grade(?: *<.*?(?:MaxPoints:([\\d.,]+).*)?>)?");

    private BrightspaceBook() {}

    static Optional<Gradebook> read(Sheet sheet) {
        List<GradeColumn> columns = new ArrayList<>();
        sheet.columns().forEach(column -> {
            Matcher grade = GRADE.matcher(sheet.header().cell(column));
            if (grade.matches()) {
                columns.add(
                        GradeColumn.outOf(column, grade.group(1), Objects.requireNonNullElse(grade.group(2), ""), -1));
            }
        });
        return sheet.column("end-of-line indicator") < 0 && columns.isEmpty()
                ? Optional.empty()
                : Optional.of(Gradebook.of(sheet, Lms.BRIGHTSPACE, -1, columns));
    }
}
