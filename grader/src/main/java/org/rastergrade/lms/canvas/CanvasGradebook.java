package org.rastergrade.lms.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rastergrade.lms.gradebook.GradeColumn;
import org.rastergrade.lms.gradebook.Gradebook;
import org.rastergrade.lms.gradebook.IdentityColumns;
import org.rastergrade.lms.gradebook.ImportFile;
import org.rastergrade.lms.gradebook.Student;
import org.rastergrade.results.Names;
import org.rastergrade.support.table.Numbers;
import org.rastergrade.support.table.Row;
import org.rastergrade.support.table.Sheet;
import org.rastergrade.support.table.Style;

/** Canvas's gradebook export. Under its header are rows without an id, one of which has the maxima. */
record CanvasGradebook(
        Sheet sheet, List<Row> frame, List<Student> students, List<GradeColumn> columns, Set<Integer> identityColumns)
        implements Gradebook {
    private static final Pattern IGNORED =
            Pattern.compile("(Current|Final) (Score|Points|Grade)|Override (Score|Grade|Status)");
    private static final Pattern ASSIGNMENT = Pattern.compile("(?s)(.*)\\(\\d+\\)");
    private static final String POINTS = "Points Possible";

    static Optional<Gradebook> read(Sheet sheet) {
        int id = sheet.column("id");
        int section = sheet.column("section");
        List<Row> frame = new ArrayList<>(List.of(sheet.header()));
        Optional<Row> points = Optional.empty();
        for (Row row : sheet.rows()) {
            // Sorting in a spreadsheet moves the row of maxima, and translation changes its label.
            boolean maxima =
                    row.cell(0).equalsIgnoreCase(POINTS) || row.cells().get(0).startsWith("    ");
            if (row.cell(id).isEmpty() && (maxima || row.cell(0).isEmpty())) {
                frame.add(row);
                points = maxima ? Optional.of(row) : points;
            }
        }
        boolean headed = List.of("student", "lastname").contains(sheet.heading(0));
        if (id < 1 || !(headed ? section >= 0 || points.isPresent() : id == 1 && points.isPresent())) {
            refuseRearranged(sheet);
            return Optional.empty();
        }
        List<GradeColumn> columns = columns(sheet, Math.max(id, section) + 1, points);
        int end = section >= 0
                ? section + 1
                : columns.stream().mapToInt(GradeColumn::index).min().orElse(id + 1);
        IdentityColumns identity = new IdentityColumns(
                IdentityColumns.translated(sheet, section >= 0 ? section : end, IdentityColumns.leading(id))
                        .ids(),
                IntStream.range(0, id).boxed().toList());
        List<Student> students = new ArrayList<>();
        for (Row row : sheet.rows()) {
            Student student = identity.student(row, row.cell(id));
            if (!frame.contains(row)
                    && !student.ids().isEmpty()
                    && !Names.key(student.name()).equals("student test")) {
                students.add(student);
            }
        }
        return Optional.of(new CanvasGradebook(sheet, frame, students, columns, IdentityColumns.leading(end)));
    }

    private static void refuseRearranged(Sheet sheet) {
        for (Row row : sheet.rows()) {
            if (sheet.columns().anyMatch(column -> row.cell(column).equalsIgnoreCase(POINTS))) {
                throw sheet.error(
                        sheet.header(),
                        "this is a Canvas export whose first columns were moved or removed, and Canvas would refuse it. They must be Student, ID, the SIS ids and Section");
            }
        }
    }

    private static List<GradeColumn> columns(Sheet sheet, int first, Optional<Row> points) {
        List<GradeColumn> columns = new ArrayList<>();
        for (int column = first; column < sheet.width(); column++) {
            Matcher assignment = ASSIGNMENT.matcher(sheet.header().cell(column));
            String maximum = points.isPresent() ? points.get().cell(column) : "";
            if (assignment.matches() || Numbers.parse(maximum).isPresent()) {
                columns.add(GradeColumn.outOf(column, assignment.replaceFirst("$1"), maximum, -1));
            }
        }
        return columns;
    }

    @Override
    public Style style() {
        return hasOtherSeparator() ? Gradebook.super.style().withSeparator(',') : Gradebook.super.style();
    }

    private boolean hasOtherSeparator() {
        return ",;".indexOf(sheet.style().separator()) < 0;
    }

    @Override
    public List<String> warnings(GradeColumn column) {
        List<String> warnings = new ArrayList<>(ignoredHeading(sheet.header().cell(column.index())));
        if (hasOtherSeparator()) {
            warnings.add("Canvas cannot import tabs or other separators, so the file is written with commas.");
        }
        return warnings;
    }

    /** Canvas drops such a column on import without a word. */
    static List<String> ignoredHeading(String heading) {
        return IGNORED.matcher(heading).find()
                ? List.of("Canvas will ignore the column '" + heading
                        + "', because its name looks like that of a total. Rename the assignment, and export again.")
                : List.of();
    }

    @Override
    public List<String> importSteps(ImportFile file) {
        return steps(file);
    }

    static List<String> steps(ImportFile file) {
        return List.of(
                "In Canvas, open Grades, choose Import, and upload " + file.name() + ".",
                "Check that the preview changes only '" + file.heading()
                        + "', and press Save Changes. If the assignment is posted manually, post its grades.");
    }
}
