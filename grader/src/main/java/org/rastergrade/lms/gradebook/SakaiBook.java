package org.rastergrade.lms.gradebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rastergrade.lms.Lms;
import org.rastergrade.table.Row;
import org.rastergrade.table.Sheet;

/** Sakai's gradebook export, and the grades.csv in an assignment's download. */
final class SakaiBook {
    private static final Pattern GRADE = Pattern.compile("(?s)([^*#].*?) *\\[([\\d.,]+)]");
    private static final Pattern SHEET_TITLE = Pattern.compile("(?i)points|score_grade_type");

    private SakaiBook() {}

    static boolean isAssignmentSheet(Sheet sheet) {
        return sheet.heading(1).equals("id")
                && sheet.column("grade") >= 0
                && (sheet.heading(0).equals("display id")
                        || sheet.preamble().stream()
                                .anyMatch(
                                        row -> SHEET_TITLE.matcher(row.cell(1)).matches()));
    }

    static Optional<Gradebook> read(Sheet sheet) {
        return isAssignmentSheet(sheet) ? Optional.of(assignmentSheet(sheet)) : gradebook(sheet);
    }

    private static Gradebook assignmentSheet(Sheet sheet) {
        Optional<Row> title =
                sheet.preamble().stream().filter(row -> !row.isBlank()).reduce((first, last) -> last);
        // Sakai skips the first three rows, whatever they hold.
        List<Row> frame =
                List.of(title.orElse(new Row(1, List.of("Assignment"))), new Row(2, List.of("")), sheet.header());
        return new Gradebook(
                sheet,
                Lms.SAKAI,
                frame,
                sheet.rows().stream().map(row -> Student.of(sheet, row, 1)).toList(),
                List.of(GradeColumn.outOf(
                        sheet.column("grade"), title.map(row -> row.cell(0)).orElse("grade"), "", -1)));
    }

    private static Optional<Gradebook> gradebook(Sheet sheet) {
        List<GradeColumn> columns = new ArrayList<>();
        sheet.columns().skip(2).forEach(column -> {
            Matcher grade = GRADE.matcher(sheet.header().cell(column));
            if (grade.matches()) {
                int comments = sheet.column("* " + grade.group(1).toLowerCase(Locale.ROOT));
                columns.add(GradeColumn.outOf(column, grade.group(1), grade.group(2), comments));
            }
        });
        List<Student> students = sheet.rows().stream()
                .map(row -> Student.of(sheet, row, row.cell(0), row.cell(1), ""))
                .toList();
        return columns.isEmpty()
                ? Optional.empty()
                : Optional.of(new Gradebook(sheet, Lms.SAKAI, List.of(sheet.header()), students, columns));
    }
}
