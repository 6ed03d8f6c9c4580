package org.rastergrade.lms.gradebook;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.rastergrade.document.Spelling;
import org.rastergrade.fault.BadInputException;
import org.rastergrade.lms.Lms;
import org.rastergrade.lms.WrittenTimes;
import org.rastergrade.table.Row;
import org.rastergrade.table.Sheet;

/**
 * An exported gradebook or worksheet.
 *
 * @param lms whose export it is, or {@link Lms#FOLDER} for a table of no known kind
 * @param frame the rows that must go back with the students' rows: the header, and what belongs around it
 */
public record Gradebook(Sheet sheet, Lms lms, List<Row> frame, List<Student> students, List<GradeColumn> columns) {
    public static Gradebook read(Path file) {
        return of(Sheet.read(file, Headings.ALL));
    }

    static Gradebook of(Sheet sheet) {
        Gradebook book = CanvasBook.read(sheet)
                .or(() -> BrightspaceBook.read(sheet))
                .or(() -> BlackboardBook.read(sheet))
                .or(() -> SakaiBook.read(sheet))
                .or(() -> MoodleBook.read(sheet))
                .orElseGet(() -> plain(sheet));
        if (book.students().isEmpty()) {
            throw new BadInputException(sheet.file() + " lists no students");
        }
        return book;
    }

    /** A gradebook whose every row below the header is a student's. */
    static Gradebook of(Sheet sheet, Lms lms, int keyColumn, List<GradeColumn> columns) {
        List<Student> students = sheet.rows().stream()
                .map(row -> Student.of(sheet, row, keyColumn))
                .toList();
        return new Gradebook(sheet, lms, List.of(sheet.header()), students, columns);
    }

    private static Gradebook plain(Sheet sheet) {
        if (sheet.rows().stream()
                .anyMatch(row ->
                        sheet.columns().anyMatch(column -> row.cell(column).equalsIgnoreCase("Points Possible")))) {
            throw sheet.error(
                    sheet.header(),
                    "this is a Canvas export whose first columns were moved or removed, and Canvas would refuse it. They must be Student, ID, the SIS ids and Section");
        }
        if (Headings.among(sheet, List.copyOf(Headings.ALL)).isEmpty()) {
            throw sheet.error(
                    sheet.header(),
                    "this is not a gradebook: no column is headed ID, Username, Student or Name. Export the gradebook from the LMS");
        }
        return of(
                sheet,
                Lms.FOLDER,
                -1,
                sheet.columns()
                        .filter(column -> !Headings.ALL.contains(sheet.heading(column)))
                        .mapToObj(column -> GradeColumn.outOf(
                                column,
                                sheet.header().cell(column),
                                "",
                                sheet.column("feedback", "comments", "feedback comments")))
                        .filter(column -> column.index() != column.feedback())
                        .toList());
    }

    /** The column that is asked for; or else the only one, or the one that has the assignment's title. */
    GradeColumn column(Optional<String> wanted, String assignmentTitle) {
        if (columns.isEmpty()) {
            throw sheet.error(
                    sheet.header(),
                    "there is no column for points. Create the assignment in the LMS, graded in points, and export again");
        }
        String name = wanted.orElse(assignmentTitle).strip();
        List<GradeColumn> found = wanted.isEmpty() && columns.size() == 1
                ? columns
                : columns.stream()
                        .filter(each -> each.title().equalsIgnoreCase(name)
                                || sheet.header().cell(each.index()).equalsIgnoreCase(name))
                        .toList();
        if (found.size() == 1) {
            return found.get(0);
        }
        throw sheet.error(
                sheet.header(),
                wanted.isPresent() && found.isEmpty()
                        ? Spelling.unknown(
                                "grade column",
                                name,
                                columns.stream().map(GradeColumn::title).toList())
                        : "say with --column which of these takes the grades: "
                                + (found.isEmpty() ? columns : found)
                                        .stream()
                                                .map(each -> sheet.header().cell(each.index()))
                                                .collect(joining(", ")));
    }

    /** When a student handed in, where the file says so: an ISO 8601 time without a zone. */
    public Optional<String> submitted(Student student) {
        return WrittenTimes.parse(student.row().cell(MoodleBook.submittedColumn(sheet)))
                .map(LocalDateTime::toString);
    }

    /** The student's own deadline. It is the only date that Moodle writes into a status. */
    public Optional<LocalDateTime> extension(Student student) {
        return WrittenTimes.parse(MoodleBook.status(sheet, student.row()));
    }

    public boolean isDraft(Student student) {
        return MoodleBook.isDraft(sheet, student.row());
    }

    /** Whether this is the sheet in a Sakai download, which goes back inside the feedback archive. */
    public boolean isSakaiSheet() {
        return lms == Lms.SAKAI && SakaiBook.isAssignmentSheet(sheet);
    }
}
