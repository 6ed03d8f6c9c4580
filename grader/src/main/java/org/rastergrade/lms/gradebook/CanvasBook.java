package org.rastergrade.lms.gradebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rastergrade.lms.Lms;
import org.rastergrade.results.Names;
import org.rastergrade.table.Numbers;
import org.rastergrade.table.Row;
import org.rastergrade.table.Sheet;

/** Canvas's gradebook export. */
final class CanvasBook {
    /** Canvas drops these columns on import without a word. */
    static final Pattern IGNORED =
            Pattern.compile("(Current|Final) (Score|Points|Grade)|Override (Score|Grade|Status)");

    private static final Pattern ASSIGNMENT = Pattern.compile("(?s)(.*)\\(\\d+\\)");

    private CanvasBook() {}

    static Optional<Gradebook> read(Sheet sheet) {
        int id = sheet.column("id");
        int section = sheet.column("section");
        Optional<Row> points = sheet.rows().stream()
                .filter(row -> row.cell(0).equalsIgnoreCase("Points Possible"))
                .findFirst();
        if (id < 1 || !List.of("student", "lastname").contains(sheet.heading(0)) || (section < 0 && points.isEmpty())) {
            return Optional.empty();
        }
        List<Row> frame = new ArrayList<>(List.of(sheet.header()));
        List<Student> students = new ArrayList<>();
        for (Row row : sheet.rows()) {
            if (row.cell(id).isEmpty() && (row.cell(0).isEmpty() || points.equals(Optional.of(row)))) {
                frame.add(row);
            } else if (!Student.of(sheet, row, id).ids().isEmpty()
                    && !Names.key(Student.of(sheet, row, id).name()).equals("student test")) {
                students.add(Student.of(sheet, row, id));
            }
        }
        List<GradeColumn> columns = new ArrayList<>();
        sheet.columns().skip(Math.max(id, section) + 1L).forEach(column -> {
            Matcher assignment = ASSIGNMENT.matcher(sheet.header().cell(column));
            String maximum = points.map(row -> row.cell(column)).orElse("");
            if (assignment.matches() || Numbers.parse(maximum).isPresent()) {
                columns.add(GradeColumn.outOf(column, assignment.replaceFirst("$1"), maximum, -1));
            }
        });
        return Optional.of(new Gradebook(sheet, Lms.CANVAS, frame, students, columns));
    }
}
