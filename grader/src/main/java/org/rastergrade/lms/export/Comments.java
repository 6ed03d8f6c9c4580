package org.rastergrade.lms.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rastergrade.lms.export.ExportReport.Topic;
import org.rastergrade.lms.gradebook.CommentStorage;
import org.rastergrade.lms.gradebook.GradeColumn;
import org.rastergrade.lms.gradebook.Gradebook;
import org.rastergrade.output.text.SignedComment;
import org.rastergrade.support.table.Row;

/**
 * Decides who gets a comment, and in which file. An import overwrites the comment of every row that it has, so the
 * only way to spare one is to keep its row out of the file that has the column.
 */
final class Comments {
    private final Gradebook book;
    private final GradeColumn column;
    private final boolean wanted;
    private final List<GradedRow> graded;

    Comments(Gradebook book, GradeColumn column, List<GradedRow> graded, boolean wanted) {
        this.book = book;
        this.column = column;
        this.graded = graded;
        this.wanted = wanted && column.feedback() >= 0;
    }

    boolean goWithGrades() {
        return wanted && !book.takesCommentsFirst() && graded.stream().noneMatch(this::wouldBeDamaged);
    }

    /** The row with its new comment, or else with the one that it had. */
    Row filled(GradedRow each) {
        return newComment(each)
                .map(comment -> each.row().with(column.feedback(), comment))
                .orElse(each.row());
    }

    /** The rows of a file for the comments. There are none where those go with the grades. */
    List<Row> separateRows() {
        if (goWithGrades()) {
            return List.of();
        }
        List<Row> rows = new ArrayList<>();
        for (GradedRow each : graded) {
            if (newComment(each).isPresent()) {
                rows.add(book.takesCommentsFirst() ? filled(each).with(column.index(), "") : filled(each));
            }
        }
        return rows;
    }

    void reportThoseKept(ExportReport report) {
        for (GradedRow each : graded) {
            if (each.feedback().isEmpty() || newComment(each).isPresent()) {
                continue;
            }
            String label = each.student().label();
            if (wanted) {
                report.add(Topic.OWN_COMMENT, label);
            }
            SignedComment old = SignedComment.parse(oldComment(each));
            if (old.contradicts(each.feedback().get())) {
                report.add(
                        Topic.WARNING,
                        label + " keeps an earlier comment that says \"" + old.score() + "\" Correct it in the LMS.");
            } else if (old.isInDoubt()) {
                report.add(
                        Topic.WARNING,
                        label + " keeps a comment that may be an earlier one of the grader's. Check it in the LMS.");
            }
        }
    }

    private Optional<String> newComment(GradedRow each) {
        SignedComment old = SignedComment.parse(oldComment(each));
        if (!wanted || (losesTags() && old.hasInstructorsText())) {
            return Optional.empty();
        }
        return each.feedback().map(book.commentStorage()::encode).map(old::with);
    }

    private boolean wouldBeDamaged(GradedRow each) {
        return losesTags() && !oldComment(each).isBlank() && newComment(each).isEmpty();
    }

    private boolean losesTags() {
        return book.commentStorage() == CommentStorage.HTML_EXPORTED_AS_TEXT;
    }

    private String oldComment(GradedRow each) {
        return column.feedback() < 0 ? "" : each.row().cells().get(column.feedback());
    }
}
