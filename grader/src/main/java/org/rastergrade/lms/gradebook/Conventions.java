package org.rastergrade.lms.gradebook;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rastergrade.lms.Lms;
import org.rastergrade.results.Results;
import org.rastergrade.results.Status;
import org.rastergrade.results.SubmissionResult;
import org.rastergrade.table.Numbers;
import org.rastergrade.table.Sheet;
import org.rastergrade.table.Style;

/** The habits of each LMS's importer, which a filled gradebook has to keep to. */
final class Conventions {
    static final String MOODLE_ZEROS = "Some Moodle versions ignore a grade of 0. Check the zeros after uploading.";

    private static final Pattern ROUNDED_ID = Pattern.compile("\\d([.,]\\d+)?e\\+\\d+");
    private static final Pattern MARKUP = Pattern.compile("<(?=[A-Za-z/!?])");

    private Conventions() {}

    /** The file's own style, except where a spreadsheet has turned it into one that the LMS refuses. */
    static Style style(Gradebook book) {
        Style style = book.sheet().style();
        if (book.lms() == Lms.BLACKBOARD && style.charset().name().startsWith("UTF-16") && style.separator() == '\t') {
            return style;
        }
        return (tabbedCanvas(book) ? style.withSeparator(',') : style).inUtf8(style.byteOrderMark());
    }

    private static boolean tabbedCanvas(Gradebook book) {
        return book.lms() == Lms.CANVAS && book.sheet().style().separator() == '\t';
    }

    /** The mark in the column's own cells, or else in the other grades, or else the one that goes with the separator. */
    static char decimalMark(Gradebook book, GradeColumn column) {
        Sheet sheet = book.sheet();
        Stream<String> cells = Stream.concat(
                        Stream.of(column.index()), sheet.columns().boxed())
                .filter(index -> !Headings.ALL.contains(sheet.heading(index))
                        && !sheet.heading(index).contains("section"))
                .flatMap(index -> sheet.rows().stream().map(row -> row.cell(index)));
        Stream<String> maxima = Pattern.compile("(?<=[\\[:] ?)\\d+[.,]\\d+")
                .matcher(sheet.header().cell(column.index()))
                .results()
                .map(MatchResult::group);
        return Stream.concat(cells, maxima)
                .flatMap(cell -> Numbers.decimalMark(cell).stream())
                .findFirst()
                .orElse(sheet.style().separator() == ';' ? ',' : '.');
    }

    /** Moodle and Blackboard show a comment as HTML, and a student's own text may be in it. */
    static String comment(Gradebook book, String text) {
        return book.lms() == Lms.MOODLE || book.lms() == Lms.BLACKBOARD
                ? MARKUP.matcher(text).replaceAll("&lt;")
                : text;
    }

    static List<String> warnings(
            Gradebook book, GradeColumn column, Results results, Map<Student, SubmissionResult> owners) {
        List<String> warnings = new ArrayList<>();
        Lms source = Lms.of(results.lms());
        if (source != book.lms() && source != Lms.FOLDER && book.lms() != Lms.FOLDER) {
            warnings.add("The submissions came from " + source.title() + ", but this gradebook is from "
                    + book.lms().title() + ".");
        }
        String heading = book.sheet().header().cell(column.index());
        if (book.lms() == Lms.CANVAS && CanvasBook.IGNORED.matcher(heading).find()) {
            warnings.add("Canvas will ignore the column '" + heading
                    + "', because its name looks like that of a total. Rename the assignment, and export again.");
        }
        if (book.lms() == Lms.BLACKBOARD && heading.toLowerCase(Locale.ROOT).contains("percentage]")) {
            warnings.add(
                    "The column is displayed as a percentage, and points were written. Set its display to Score before uploading.");
        }
        if (!book.sheet().style().charset().name().startsWith("UTF")) {
            warnings.add("The file is not in Unicode, and was read as "
                    + book.sheet().style().charset().name() + ". If names look wrong, save it as \"CSV UTF-8\".");
        }
        if (tabbedCanvas(book)) {
            warnings.add("Canvas cannot import tabs, so the file is written with commas.");
        }
        if (book.students().stream()
                .flatMap(student -> student.ids().stream())
                .anyMatch(id -> ROUNDED_ID.matcher(id).matches())) {
            warnings.add(
                    "A spreadsheet has rounded some ids (as in 1.2E+11). Use the gradebook as the LMS exported it.");
        }
        for (Student student : book.students()) {
            SubmissionResult result = owners.get(student);
            if (result != null && result.hasSource() && result.any(Status.MISSING)) {
                warnings.add(
                        student.label()
                                + " handed in code, but gets 0 for an exercise whose class was not found. Their page says why.");
            }
        }
        return warnings;
    }

    static String whyNoneMatches(Results results) {
        return results.submissions().stream().anyMatch(each -> each.id().startsWith("anon_"))
                ? "The download is anonymous, and Canvas takes no grades for it by import. Post the assignment, and download it again"
                : "Check that both belong to this assignment. The submissions are "
                        + results.submissions().stream()
                                .limit(3)
                                .map(each -> each.identity().label())
                                .collect(joining(", "))
                        + (results.submissions().size() > 3 ? " and more" : "");
    }
}
