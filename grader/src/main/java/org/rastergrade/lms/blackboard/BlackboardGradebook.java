package org.rastergrade.lms.blackboard;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rastergrade.lms.gradebook.CommentStorage;
import org.rastergrade.lms.gradebook.GradeColumn;
import org.rastergrade.lms.gradebook.Gradebook;
import org.rastergrade.lms.gradebook.IdentityColumns;
import org.rastergrade.lms.gradebook.ImportFile;
import org.rastergrade.lms.gradebook.Student;
import org.rastergrade.support.table.Sheet;
import org.rastergrade.support.table.Style;

/** The Grade Center's download. It begins with the last name, the first name and the username, in any language. */
record BlackboardGradebook(Sheet sheet, List<Student> students, List<GradeColumn> columns, Set<Integer> identityColumns)
        implements Gradebook {
    private static final Pattern GRADE =
            Pattern.compile("(?s)(.*)\\[[^\\[\\]:：]*[:：] *([^\\d\\[\\]]+ )?([\\d.,]+) ?([^\\[\\]]*)] *\\|\\d+");
    private static final Pattern THOUSANDS = Pattern.compile("[.,](?=\\d{3}(\\D|$))");
    private static final Pattern NOT_POINTS = Pattern.compile("(?i)letter|text|complete.*");
    private static final int USERNAME = 2;
    private static final int STUDENT_ID = 3;

    /** After a grade come notes, their format, the feedback, and its format. */
    private static final int COMMENT_COLUMNS = 4;

    static Optional<Gradebook> read(Sheet sheet) {
        List<Integer> graded = sheet.columns()
                .filter(column -> GRADE.matcher(sheet.header().cell(column)).matches())
                .boxed()
                .toList();
        if (graded.isEmpty()) {
            return Optional.empty();
        }
        List<GradeColumn> columns = new ArrayList<>();
        for (int column : graded) {
            Matcher grade = GRADE.matcher(sheet.header().cell(column));
            // A calculated column says "up to" before its points.
            if (grade.matches()
                    && grade.group(2) == null
                    && !NOT_POINTS.matcher(grade.group(4)).matches()) {
                String maximum = THOUSANDS.matcher(grade.group(3)).replaceAll("");
                List<Integer> after = sheet.columns()
                        .skip(column + 1L)
                        .takeWhile(next -> !sheet.heading(next).matches("(?s).*\\|\\d+"))
                        .boxed()
                        .toList();
                int feedback = feedback(sheet, after);
                columns.add(new GradeColumn(
                        column,
                        List.of(grade.group(1).strip()),
                        row -> maximum,
                        feedback,
                        feedback < 0 ? List.of() : after));
            }
        }
        int username = sheet.column("username", "user name");
        boolean translated = username < 0 && graded.get(0) > USERNAME;
        IdentityColumns identity = translated
                ? IdentityColumns.translated(sheet, Math.min(graded.get(0), STUDENT_ID + 1), Set.of(0, 1))
                : IdentityColumns.before(sheet, sheet.width());
        int key = translated ? USERNAME : username;
        Set<Integer> kept = identity.all();
        kept.add(key);
        return Optional.of(new BlackboardGradebook(sheet, identity.students(sheet, key), columns, kept));
    }

    private static int feedback(Sheet sheet, List<Integer> after) {
        for (int column : after) {
            if (sheet.heading(column).equals("feedback to learner")) {
                return column;
            }
        }
        return after.size() == COMMENT_COLUMNS ? after.get(2) : -1;
    }

    /** Its ".xls" is UTF-16 text with tabs, and goes back as that. */
    @Override
    public Style style() {
        boolean xls = sheet.style().charset().name().startsWith("UTF-16")
                && sheet.style().separator() == '\t';
        return xls ? sheet.style() : Gradebook.super.style();
    }

    @Override
    public CommentStorage commentStorage() {
        return CommentStorage.HTML;
    }

    @Override
    public List<String> warnings(GradeColumn column) {
        return sheet.heading(column.index()).contains("percentage]")
                ? List.of(
                        "The column is displayed as a percentage, and points were written. Set its display to Score before uploading.")
                : List.of();
    }

    @Override
    public List<String> importSteps(ImportFile file) {
        return steps(file);
    }

    static List<String> steps(ImportFile file) {
        return List.of(
                "In Blackboard's Grade Center, choose Work Offline, then Upload (in Ultra: Upload Gradebook), and attach "
                        + file.name() + ". Leave Delimiter Type on Auto.",
                "Tick only '" + file.heading() + "', and submit. In Ultra, post the grades afterwards.");
    }
}
