package org.rastergrade.lms.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rastergrade.lms.ExportedGradebook;
import org.rastergrade.lms.Lms;
import org.rastergrade.lms.export.ExportReport.Topic;
import org.rastergrade.lms.gradebook.GradeColumn;
import org.rastergrade.lms.gradebook.Gradebook;
import org.rastergrade.lms.gradebook.ImportFile;
import org.rastergrade.lms.gradebook.NumericIds;
import org.rastergrade.lms.gradebook.Student;
import org.rastergrade.output.text.Letter;
import org.rastergrade.results.PointScale;
import org.rastergrade.results.Results;
import org.rastergrade.results.Scores;
import org.rastergrade.results.Status;
import org.rastergrade.results.SubmissionResult;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.table.Numbers;
import org.rastergrade.support.table.Row;
import org.rastergrade.support.table.Sheet;

/**
 * Puts grades into a gradebook. An LMS takes an empty cell as an erasure and a stale one as a change, so only the rows
 * that get a grade go back, and only the columns that say whose it is.
 */
public final class GradebookFiller {
    private static final Pattern EXCUSED = Pattern.compile("(?i)ex|excused|exempt(ed)?|n/a");

    private final Gradebook book;
    private final Lms lms;
    private final Results results;
    private final ExportOptions options;
    private final GradeColumn column;
    private final char decimalMark;

    /** The LMS knows these ids only without the decimals. */
    private final List<Integer> idsWithDecimals;

    private final ExportReport report = new ExportReport();
    private final RowOwners owners;
    private final Set<String> zerosWithheld = new LinkedHashSet<>();
    private boolean hasZeros;

    private GradebookFiller(ExportedGradebook gradebook, Results results, ExportOptions options) {
        this.options = options;
        this.results = results;
        lms = gradebook.lms();
        book = gradebook.book();
        column = ColumnChoice.of(book, options.column(), results.title());
        decimalMark = options.decimalComma() ? ',' : decimalMark(book, column);
        idsWithDecimals = book.identityColumns().stream()
                .filter(index -> index != column.index()
                        && NumericIds.gainedDecimals(book.sheet().cells(index)))
                .toList();
        owners = new RowOwners(gradebook, results, options.groups(), report);
        GradebookWarnings.of(gradebook, column, Lms.of(results.lms()))
                .forEach(warning -> report.add(Topic.WARNING, warning));
    }

    public static Upload fill(ExportedGradebook gradebook, Results results, ExportOptions options) {
        return new GradebookFiller(gradebook, results, options).fill();
    }

    /** The mark in the column's own cells or its maximum, or else in other grades, or else the one that goes with the separator. */
    private static char decimalMark(Gradebook book, GradeColumn column) {
        Sheet sheet = book.sheet();
        List<String> cells = new ArrayList<>(sheet.cells(column.index()));
        cells.add(column.maximum().apply(book.students().get(0).row()));
        sheet.columns()
                .filter(index -> !book.identityColumns().contains(index))
                .forEach(index -> cells.addAll(sheet.cells(index)));
        return cells.stream()
                .flatMap(cell -> Numbers.decimalMark(cell).stream())
                .findFirst()
                .orElse(sheet.style().separator() == ';' ? ',' : '.');
    }

    private Upload fill() {
        List<GradedRow> graded = new ArrayList<>();
        Set<String> exempt =
                new HashSet<>(owners.matched.stream().map(SubmissionResult::id).toList());
        for (Student student : book.students()) {
            Optional<String> exemption = exemption(student);
            if (exemption.isPresent()) {
                report.add(Topic.LEFT_ALONE, student.label() + ": " + exemption.get());
                continue;
            }
            owners.of(student).ifPresent(result -> exempt.remove(result.id()));
            filledRow(student).ifPresent(graded::add);
        }
        zerosWithheld.forEach(why -> report.add(
                Topic.WARNING,
                "Nobody was given 0 for not submitting, because " + why
                        + ". Say whose work it is with --groups, or give the zeros as overrides."));
        Optional<Double> maximum = maximum(book.students().get(0).row());
        if (maximum.isEmpty()) {
            report.add(
                    Topic.WARNING,
                    "The file does not say what the column is out of, so scores are not scaled. --max gives its maximum.");
        }
        return upload(graded, maximum, exempt);
    }

    private Upload upload(List<GradedRow> graded, Optional<Double> maximum, Set<String> exempt) {
        Comments comments = new Comments(book, column, graded, options.comments());
        comments.reportThoseKept(report);
        List<Row> commentRows = comments.separateRows();
        ImportFile file = new ImportFile(
                options.out(),
                book.sheet().header().cell(column.index()),
                book.style(),
                graded.stream().map(GradedRow::student).toList(),
                hasZeros,
                options.commentsFile().filter(any -> !commentRows.isEmpty()),
                options.archive());
        return new Upload(
                table(graded.stream().map(comments::filled).toList(), comments.goWithGrades()),
                commentRows.isEmpty() ? List.of() : table(commentRows, true),
                book.style(),
                report,
                maximum,
                exempt,
                LatePenalties.guard(book.importSteps(file), results, lms),
                book.nameInArchive());
    }

    private List<List<String>> table(List<Row> rows, boolean withComments) {
        return Stream.concat(book.frame().stream(), rows.stream())
                .map(row -> keptCells(row, withComments))
                .toList();
    }

    private List<String> keptCells(Row row, boolean withComments) {
        List<String> cells = new ArrayList<>();
        for (int index = 0; index < Math.min(row.cells().size(), book.sheet().width()); index++) {
            if (idsWithDecimals.contains(index)) {
                cells.add(NumericIds.withoutDecimals(row.cell(index)));
            } else if (index == column.index()
                    || (withComments
                            && (index == column.feedback()
                                    || column.companions().contains(index)))
                    || book.identityColumns().contains(index)) {
                cells.add(row.cells().get(index));
            }
        }
        return cells;
    }

    private Optional<String> exemption(Student student) {
        String old = student.row().cell(column.index());
        if (EXCUSED.matcher(old).matches()) {
            return Optional.of("excused or unassigned (" + old + ")");
        }
        return book.isLocked(student) ? Optional.of("the grade is locked") : Optional.empty();
    }

    private Optional<GradedRow> filledRow(Student student) {
        SubmissionResult result = owners.of(student).orElse(null);
        if (result == null || (!result.counts() && result.origin().blank())) {
            return absentRow(student).map(row -> new GradedRow(student, row, Optional.empty()));
        }
        if (!result.counts() || result.score() == null) {
            report.addUnscored(student.label(), result);
            return Optional.empty();
        }
        PointScale scale = new PointScale(result.max(), maximum(student.row()).orElse(result.max()));
        if (book.isReopened(student)) {
            report.add(
                    Topic.LEFT_ALONE,
                    student.label()
                            + ": a new attempt is open, which a grade could use up. If the earlier attempt does not have "
                            + scale.outOf(result.score(), result.max()) + ", change it in the LMS");
            return Optional.empty();
        }
        if (result.hasSource() && result.any(Status.MISSING)) {
            report.add(
                    Topic.WARNING,
                    student.label()
                            + " handed in code, but gets 0 for an exercise whose class was not found. Their page says why.");
        }
        Row row = gradedRow(student, scale.score(result.score(), result.max()));
        return Optional.of(new GradedRow(student, row, Optional.of(Letter.comment(result, scale))));
    }

    private Optional<Row> absentRow(Student student) {
        String old = student.row().cell(column.index());
        boolean ungraded = old.matches("-?");
        Gradebook.HandedIn handedIn = book.handedIn(student);
        Optional<String> doubt = owners.doubtAboutAbsence(handedIn);
        if (owners.mayOwnUnmatched(student)) {
            report.add(Topic.UNRESOLVED, student.label() + ": may be the author of work that is unmatched");
        } else if (handedIn == Gradebook.HandedIn.SOMETHING) {
            report.add(Topic.UNRESOLVED, student.label() + ": submitted, but is not in this download");
        } else if (handedIn == Gradebook.HandedIn.NOT_YET_DUE) {
            report.add(Topic.LEFT_ALONE, student.label() + ": their own deadline is still to come");
        } else if (!ungraded && Numbers.parse(old).isEmpty()) {
            report.add(
                    Topic.UNRESOLVED, student.label() + ": not in this download, and the gradebook says '" + old + "'");
        } else if (doubt.isPresent()) {
            report.add(Topic.UNRESOLVED, student.label());
            doubt.filter(any -> options.zeroMissing()).ifPresent(zerosWithheld::add);
        } else {
            report.add(Topic.ABSENT, student.label() + (ungraded ? "" : " (keeps " + old + ")"));
            return options.zeroMissing() && ungraded ? Optional.of(gradedRow(student, 0)) : Optional.empty();
        }
        return Optional.empty();
    }

    private Optional<Double> maximum(Row row) {
        String written = column.maximum().apply(row);
        if (options.maximum().isPresent() || written.isEmpty()) {
            return options.maximum();
        }
        double stated = Numbers.parse(written)
                .orElseThrow(() -> new BadInputException(book.sheet().file() + ": the maximum of '" + column.title()
                        + "' is '" + written + "', which is not a number. Export again, or give it with --max"));
        return stated > 0 ? Optional.of(stated) : Optional.empty();
    }

    private Row gradedRow(Student student, double score) {
        String old = student.row().cell(column.index());
        String written = Scores.format(score).replace('.', decimalMark);
        report.add(
                Numbers.parse(old).equals(OptionalDouble.of(score)) ? Topic.UNCHANGED : Topic.CHANGED,
                student.label() + ": " + (old.isEmpty() ? "(empty)" : old) + " -> " + written);
        hasZeros |= score == 0;
        return student.row().with(column.index(), written);
    }
}
