package org.rastergrade.gradebook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.rastergrade.fault.BadInputException;
import org.rastergrade.lms.Lms;
import org.rastergrade.report.Letter;
import org.rastergrade.results.Results;
import org.rastergrade.results.Scores;
import org.rastergrade.results.SubmissionResult;
import org.rastergrade.table.Numbers;
import org.rastergrade.table.Row;

/** Puts grades into a gradebook. A row that gets no grade is left out, since an LMS takes an empty cell as an erasure. */
public final class Filler {
    private static final Pattern EXCUSED = Pattern.compile("(?i)ex|excused|exempt(ed)?|n/a");

    /** It marks the part of a comment that a later export may replace. What stands before it is the instructor's. */
    private static final String SIGNATURE = "Autograder: ";

    /**
     * What the instructor asks for.
     *
     * @param maximum the column's full marks, for a file that does not state them
     */
    public record Options(Optional<String> column, OptionalDouble maximum, boolean zeroMissing) {}

    private final Gradebook book;
    private final Results results;
    private final Options options;
    private final GradeColumn column;
    private final char decimalMark;
    private final Account account = new Account();

    private Filler(Gradebook book, Results results, Options options) {
        this.book = book;
        this.results = results;
        this.options = options;
        column = book.column(options.column(), results.title());
        decimalMark = Conventions.decimalMark(book, column);
    }

    public static Upload fill(Gradebook book, Results results, Options options) {
        return new Filler(book, results, options).fill();
    }

    private Upload fill() {
        List<Match> matches = new Roster(book, Lms.of(results.lms()))
                .match(results.submissions().stream()
                        .map(SubmissionResult::identity)
                        .toList());
        if (matches.stream().allMatch(match -> match.students().isEmpty())) {
            throw new BadInputException("no submission matches a student in "
                    + book.sheet().file() + ". " + Conventions.whyNoneMatches(results));
        }
        Map<Student, SubmissionResult> owners = new HashMap<>();
        Set<Student> disputed = new HashSet<>();
        for (int i = 0; i < matches.size(); i++) {
            SubmissionResult result = results.submissions().get(i);
            if (matches.get(i).isSure()) {
                matches.get(i).students().forEach(student -> owners.put(student, result));
            } else {
                disputed.addAll(matches.get(i).students());
                account.add(
                        Account.Topic.UNMATCHED,
                        result.identity().label() + ": " + matches.get(i).doubt());
            }
        }
        List<List<String>> rows =
                new ArrayList<>(book.frame().stream().map(Row::cells).toList());
        for (Student student : book.students()) {
            row(student, owners.get(student), disputed.contains(student)).ifPresent(row -> rows.add(row.cells()));
        }
        Conventions.warnings(book, column, owners).forEach(warning -> account.add(Account.Topic.WARNING, warning));
        if (maximum(book.students().get(0).row()).isEmpty()) {
            account.add(
                    Account.Topic.WARNING,
                    "The file does not say what the column is out of, so scores are not scaled. --max gives its maximum.");
        }
        return new Upload(rows, Conventions.style(book), account);
    }

    private Optional<Row> row(Student student, @Nullable SubmissionResult result, boolean disputed) {
        String old = student.row().cell(column.index());
        if (EXCUSED.matcher(old).matches()) {
            account.add(Account.Topic.LEFT_ALONE, student.label() + ": excused or unassigned (" + old + ")");
        } else if (MoodleBook.isLocked(book.sheet(), student.row())) {
            account.add(Account.Topic.LEFT_ALONE, student.label() + ": the grade is locked");
        } else if (result == null && disputed) {
            account.add(Account.Topic.UNRESOLVED, student.label());
        } else if (result == null || !result.counts()) {
            return absent(student, result == null ? "" : ": nothing that could be graded");
        } else if (result.score() == null) {
            account.add(Account.Topic.LEFT_ALONE, student.label() + ": grader error, so there is no score");
        } else {
            double score = Scores.scale(
                    result.score(), result.max(), maximum(student.row()).orElse(result.max()));
            return Optional.of(commented(graded(student, score), Letter.headline(result)));
        }
        return Optional.empty();
    }

    private Optional<Row> absent(Student student, String detail) {
        String old = student.row().cell(column.index());
        boolean ungraded = old.isEmpty() || old.equals("-");
        account.add(Account.Topic.ABSENT, student.label() + detail + (ungraded ? "" : " (keeps " + old + ")"));
        return options.zeroMissing() && ungraded ? Optional.of(graded(student, 0)) : Optional.empty();
    }

    private OptionalDouble maximum(Row row) {
        String written = column.maximum().apply(row);
        OptionalDouble stated = Numbers.parse(written);
        if (options.maximum().isEmpty() && stated.isEmpty() && !written.isEmpty()) {
            throw new BadInputException(book.sheet().file() + ": the maximum of '" + column.title() + "' is '" + written
                    + "', which is not a number. Export again, or give it with --max");
        }
        return DoubleStream.concat(options.maximum().stream(), stated.stream())
                .filter(points -> points > 0)
                .findFirst();
    }

    private Row graded(Student student, double score) {
        String old = student.row().cell(column.index());
        String written = Scores.format(score).replace('.', decimalMark);
        account.add(
                Numbers.parse(old).equals(OptionalDouble.of(score)) ? Account.Topic.UNCHANGED : Account.Topic.CHANGED,
                student.label() + ": " + (old.isEmpty() ? "(empty)" : old) + " -> " + written);
        if (score == 0
                && book.lms() == Lms.MOODLE
                && !account.about(Account.Topic.WARNING).contains(Conventions.MOODLE_ZEROS)) {
            account.add(Account.Topic.WARNING, Conventions.MOODLE_ZEROS);
        }
        return student.row().with(column.index(), written);
    }

    private Row commented(Row row, String headline) {
        if (column.feedback() < 0) {
            return row;
        }
        String old = row.cell(column.feedback());
        String own = old.contains(SIGNATURE)
                ? old.substring(0, old.indexOf(SIGNATURE)).strip()
                : old;
        return row.with(
                column.feedback(), (own.isEmpty() ? "" : own + " ") + SIGNATURE + Conventions.comment(book, headline));
    }
}
