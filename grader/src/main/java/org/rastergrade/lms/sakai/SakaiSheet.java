package org.rastergrade.lms.sakai;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.rastergrade.lms.gradebook.GradeColumn;
import org.rastergrade.lms.gradebook.Gradebook;
import org.rastergrade.lms.gradebook.IdentityColumns;
import org.rastergrade.lms.gradebook.ImportFile;
import org.rastergrade.lms.gradebook.Student;
import org.rastergrade.support.table.Row;
import org.rastergrade.support.table.Sheet;

/**
 * The grades.csv in an assignment's download. Sakai reads it by position, and so does this.
 *
 * @param gradeColumn the fifth, or the fourth where the rows are groups
 */
record SakaiSheet(Sheet sheet, Row title, int gradeColumn, List<Student> students) implements Gradebook {
    private static final Pattern GRADE_TYPE = Pattern.compile("(?i)points|\\w+_grade_type(_not_set)?");
    private static final Pattern POINTS = Pattern.compile("(?i)points|score_grade_type|");
    private static final int KEY = 1;
    private static final int GROUPS_WIDTH = 6;

    static Optional<Gradebook> read(Sheet sheet) {
        return parse(sheet).map(Gradebook.class::cast);
    }

    static Optional<SakaiSheet> parse(Sheet sheet) {
        Optional<Row> title = sheet.preamble().stream()
                .filter(row -> GRADE_TYPE.matcher(row.cell(1)).matches())
                .findFirst();
        boolean headed =
                sheet.heading(0).equals("display id") && sheet.heading(KEY).equals("id");
        int grade = sheet.column("grade");
        if (grade < 0) {
            grade = sheet.width() == GROUPS_WIDTH ? 3 : 4;
        }
        if ((title.isEmpty() && !headed) || grade >= sheet.width()) {
            return Optional.empty();
        }
        boolean groups = grade < 4;
        IdentityColumns identity = groups
                ? new IdentityColumns(List.of(KEY), List.of(0))
                : new IdentityColumns(List.of(0, KEY), List.of(2, 3));
        List<Student> students = new ArrayList<>();
        for (Row row : sheet.rows()) {
            String key = SakaiLayout.withoutAnonymousLabel(row.cell(KEY));
            students.add(
                    key.equals(row.cell(KEY))
                            ? identity.student(row, key)
                            : Student.of(row, key, List.of(row.cell(KEY)), ""));
        }
        return Optional.of(new SakaiSheet(sheet, title.orElse(new Row(1, List.of("Assignment"))), grade, students));
    }

    /** The time of submission, which follows the grade. */
    String submitted(Student student) {
        return student.row().cell(gradeColumn + 1);
    }

    /** The word for late or on time. */
    String punctuality(Student student) {
        return student.row().cell(gradeColumn + 2);
    }

    @Override
    public List<GradeColumn> columns() {
        return POINTS.matcher(title.cell(1)).matches()
                ? List.of(GradeColumn.outOf(gradeColumn, title.cell(0), "", -1))
                : List.of();
    }

    /** No column is about another assignment, and none may move. */
    @Override
    public Set<Integer> identityColumns() {
        return IdentityColumns.leading(sheet.width());
    }

    /** Sakai skips the first three rows, whatever they hold. */
    @Override
    public List<Row> frame() {
        return List.of(title, new Row(2, List.of("")), sheet.header());
    }

    @Override
    public HandedIn handedIn(Student student) {
        return submitted(student).isEmpty() ? HandedIn.UNKNOWN : HandedIn.SOMETHING;
    }

    @Override
    public Optional<String> nameInArchive() {
        return Optional.of("grades.csv");
    }

    @Override
    public List<String> importSteps(ImportFile file) {
        List<String> steps = new ArrayList<>();
        if (sheet.column("grade") < 0) {
            steps.add("Sakai reads grades with the decimal mark of your language. If that is a comma and "
                    + file.path().map(Path::toString).orElse("the report above")
                    + " has points, export again with --decimal-comma.");
        }
        if (file.archive().isEmpty()) {
            steps.add(
                    "Export again with --feedback feedback.zip, because Sakai takes this sheet only inside that archive.");
        }
        return steps;
    }
}
