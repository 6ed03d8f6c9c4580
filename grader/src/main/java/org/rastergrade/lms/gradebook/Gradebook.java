package org.rastergrade.lms.gradebook;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rastergrade.support.table.Row;
import org.rastergrade.support.table.Sheet;
import org.rastergrade.support.table.Style;

/** An exported gradebook or worksheet, with the habits of the importer that will read it back. */
public interface Gradebook {
    /** What an LMS's export says about whether a student handed anything in. */
    enum HandedIn {
        SOMETHING,
        NOTHING,
        /** Nothing, but the student's own deadline is still to come. */
        NOT_YET_DUE,
        UNKNOWN
    }

    Sheet sheet();

    List<Student> students();

    /** The columns that take points. */
    List<GradeColumn> columns();

    /** The columns that go back with any grade column, because the importer knows a row by them. */
    Set<Integer> identityColumns();

    /** What the instructor does with the filled file, in order. */
    List<String> importSteps(ImportFile file);

    /** The rows that go back above the students'. */
    default List<Row> frame() {
        return List.of(sheet().header());
    }

    /** The file's own style, in an encoding that the importer reads. */
    default Style style() {
        return sheet().style().inUtf8(sheet().style().byteOrderMark());
    }

    default HandedIn handedIn(Student student) {
        return HandedIn.UNKNOWN;
    }

    default boolean isLocked(Student student) {
        return false;
    }

    /** Whether a grade would now land on a new attempt, to which nothing has been handed in. */
    default boolean isReopened(Student student) {
        return false;
    }

    default CommentStorage commentStorage() {
        return CommentStorage.TEXT;
    }

    /** Whether comments must be imported before the grades, in a file without any. */
    default boolean takesCommentsFirst() {
        return false;
    }

    default List<String> warnings(GradeColumn column) {
        return List.of();
    }

    /** The file's name inside the feedback archive, where that is how it goes back. */
    default Optional<String> nameInArchive() {
        return Optional.empty();
    }
}
