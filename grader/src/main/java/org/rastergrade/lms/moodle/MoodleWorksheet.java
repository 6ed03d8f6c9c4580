package org.rastergrade.lms.moodle;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.rastergrade.lms.gradebook.CommentStorage;
import org.rastergrade.lms.gradebook.GradeColumn;
import org.rastergrade.lms.gradebook.Gradebook;
import org.rastergrade.lms.gradebook.IdentityColumns;
import org.rastergrade.lms.gradebook.ImportFile;
import org.rastergrade.lms.gradebook.Student;
import org.rastergrade.support.table.Row;
import org.rastergrade.support.table.Sheet;

/** An assignment's grading worksheet. */
record MoodleWorksheet(Sheet sheet, WorksheetColumns at, List<Student> students, Set<Integer> identityColumns)
        implements Gradebook {
    /** The one thing that a value's shape cannot tell. Moodle itself skips a locked grade that is missed here. */
    private static final Pattern NO = Pattern.compile(
            "(?iu)no|nein|non|nee|não|nie|ne|nē|nej|nei|ei|nem|nu|ez|hayır|нет|ні|не|όχι|לא|لا|خیر|نہیں|नहीं|ไม่|ไม่ใช่|tidak|không|否|不|不是|いいえ|아니[오요]");

    static Optional<Gradebook> read(Sheet sheet) {
        return WorksheetColumns.find(sheet).map(at -> of(sheet, at));
    }

    private static MoodleWorksheet of(Sheet sheet, WorksheetColumns at) {
        int profileEnd = Math.max(at.status() >= 0 ? at.status() : at.grade(), at.name() + 1);
        List<Integer> ids = new ArrayList<>(
                IdentityColumns.translated(sheet, profileEnd, Set.of(at.name())).ids());
        ids.remove((Integer) at.group());
        IdentityColumns identity = new IdentityColumns(ids, List.of(at.name()));
        List<Student> students = new ArrayList<>();
        for (Row row : sheet.rows()) {
            String identifier = row.cell(at.identifier());
            Student plain = identity.student(
                    row, WorksheetColumns.IDENTIFIER.matcher(identifier).replaceFirst("$2"));
            students.add(new Student(
                    row,
                    plain.key(),
                    plain.ids(),
                    plain.name(),
                    row.cell(at.group()),
                    plain.name().isEmpty() ? identifier : plain.label()));
        }
        // The importer refuses a file without the time of the last grade.
        Set<Integer> kept = identity.all();
        kept.addAll(List.of(at.identifier(), at.group(), at.graded()));
        return new MoodleWorksheet(sheet, at, students, kept);
    }

    @Override
    public List<GradeColumn> columns() {
        return at.grade() < 0
                ? List.of()
                : List.of(new GradeColumn(
                        at.grade(),
                        List.of(sheet.header().cell(at.grade())),
                        row -> row.cell(at.maximum()),
                        at.feedback(),
                        List.of()));
    }

    SubmissionStatus status(Student student) {
        Row row = student.row();
        return SubmissionStatus.parse(row.cell(at.status()), row.cell(at.submitted()), row.cell(at.due()));
    }

    /** A draft and a reopened attempt have a time too. */
    @Override
    public HandedIn handedIn(Student student) {
        String status = student.row().cell(at.status());
        if (status.matches("(?is)(submitted|draft|reopened).*")) {
            return HandedIn.SOMETHING;
        }
        if (at.submitted() < 0) {
            return HandedIn.UNKNOWN;
        }
        if (!student.row().cell(at.submitted()).matches("-?")) {
            return HandedIn.SOMETHING;
        }
        // The worksheet's zone is not known, so this is the time in the last zone of all.
        LocalDateTime now = LocalDateTime.now(ZoneOffset.ofHours(-12));
        SubmissionStatus times = status(student);
        boolean open = times.overdue().isEmpty()
                && times.ownDeadline().filter(now::isBefore).isPresent();
        return open ? HandedIn.NOT_YET_DUE : HandedIn.NOTHING;
    }

    @Override
    public boolean isLocked(Student student) {
        return NO.matcher(student.row().cell(at.changeable())).matches();
    }

    @Override
    public boolean isReopened(Student student) {
        return status(student).isReopened();
    }

    @Override
    public CommentStorage commentStorage() {
        return CommentStorage.HTML_EXPORTED_AS_TEXT;
    }

    /**
     * Moodle saves a row's grade, which may open a new attempt. It then saves the comment on the latest attempt, and
     * sends that attempt's empty grade to the gradebook.
     */
    @Override
    public boolean takesCommentsFirst() {
        return true;
    }

    @Override
    public List<String> importSteps(ImportFile file) {
        // Moodle reads back only dates in English, and takes any other for older than its own record.
        boolean unreadDates = file.graded().stream()
                .map(student -> student.row().cell(at.graded()))
                .anyMatch(time -> !time.matches("-?|[A-Z][a-z]+day, \\d\\d? [A-Z][a-z]+ \\d{4}, .*"));
        return WorksheetSteps.of(file, unreadDates);
    }
}
