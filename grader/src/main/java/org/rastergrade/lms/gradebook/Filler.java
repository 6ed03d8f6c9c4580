package org.rastergrade.lms.gradebook;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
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
        Ownership ownership = new Ownership(book, results);
        ownership.unmatched.forEach(line -> account.add(Account.Topic.UNMATCHED, line));
        ownership.possibleGroups.forEach(
                label -> account.add(
                        Account.Topic.WARNING,
                        label
                                + " is not named like the student with that id. If it is a group, its members may be under 'Did not submit'."));
        Optional<String> doubt = ownership.doubtAboutAbsences().filter(any -> options.zeroMissing());
        doubt.ifPresent(why ->
                account.add(Account.Topic.WARNING, "Nobody was given 0 for not submitting, because " + why + "."));
        boolean zeroMissing = options.zeroMissing() && doubt.isEmpty();
        List<List<String>> rows =
                new ArrayList<>(book.frame().stream().map(Row::cells).toList());
        for (Student student : book.students()) {
            row(student, ownership.owners.get(student), ownership.disputed.contains(student), zeroMissing)
                    .ifPresent(row -> rows.add(row.cells()));
        }
        Conventions.warnings(book, column, results, ownership.owners)
                .forEach(warning -> account.add(Account.Topic.WARNING, warning));
        if (maximum(book.students().get(0).row()).isEmpty()) {
            account.add(
                    Account.Topic.WARNING,
                    "The file does not say what the column is out of, so scores are not scaled. --max gives its maximum.");
        }
        return new Upload(rows, Conventions.style(book), account, exempt(ownership));
    }

    private Set<String> exempt(Ownership ownership) {
        Set<String> ids = ownership.matched.stream().map(SubmissionResult::id).collect(toCollection(HashSet::new));
        ownership.owners.forEach((student, result) -> {
            if (exemption(student).isEmpty()) {
                ids.remove(result.id());
            }
        });
        return ids;
    }

    private Optional<String> exemption(Student student) {
        String old = student.row().cell(column.index());
        if (EXCUSED.matcher(old).matches()) {
            return Optional.of("excused or unassigned (" + old + ")");
        }
        return MoodleBook.isLocked(book.sheet(), student.row()) ? Optional.of("the grade is locked") : Optional.empty();
    }

    private Optional<Row> row(
            Student student, @Nullable SubmissionResult result, boolean disputed, boolean zeroMissing) {
        Optional<String> exemption = exemption(student);
        if (exemption.isPresent()) {
            account.add(Account.Topic.LEFT_ALONE, student.label() + ": " + exemption.get());
        } else if (result == null && disputed) {
            account.add(Account.Topic.UNRESOLVED, student.label());
        } else if (result == null && MoodleBook.hasSubmitted(book.sheet(), student.row())) {
            account.add(Account.Topic.UNRESOLVED, student.label() + ": submitted, but is not in this download");
        } else if (result != null && !result.counts() && result.unread()) {
            account.add(Account.Topic.LEFT_ALONE, student.label() + Account.UNREAD);
        } else if (result == null || !result.counts()) {
            return absent(student, result == null ? "" : ": nothing that could be graded", zeroMissing);
        } else if (result.score() == null) {
            account.add(Account.Topic.LEFT_ALONE, student.label() + ": grader error, so there is no score");
        } else {
            double score = Scores.scale(
                    result.score(), result.max(), maximum(student.row()).orElse(result.max()));
            return Optional.of(commented(graded(student, score), Letter.headline(result)));
        }
        return Optional.empty();
    }

    private Optional<Row> absent(Student student, String detail, boolean zeroMissing) {
        String old = student.row().cell(column.index());
        boolean ungraded = old.isEmpty() || old.equals("-");
        account.add(Account.Topic.ABSENT, student.label() + detail + (ungraded ? "" : " (keeps " + old + ")"));
        return zeroMissing && ungraded ? Optional.of(graded(student, 0)) : Optional.empty();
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
        return row.with(
                column.feedback(), Letter.signed(row.cell(column.feedback()), Conventions.comment(book, headline)));
    }
}
