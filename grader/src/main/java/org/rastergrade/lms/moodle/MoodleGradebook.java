package org.rastergrade.lms.moodle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rastergrade.lms.gradebook.CommentStorage;
import org.rastergrade.lms.gradebook.GradeColumn;
import org.rastergrade.lms.gradebook.Gradebook;
import org.rastergrade.lms.gradebook.IdentityColumns;
import org.rastergrade.lms.gradebook.ImportFile;
import org.rastergrade.lms.gradebook.NumericIds;
import org.rastergrade.lms.gradebook.Student;
import org.rastergrade.support.table.Numbers;
import org.rastergrade.support.table.Sheet;

/**
 * The course's gradebook export: profile fields, then columns such as {@code Assignment: Lab 1 (Real)} and {@code
 * Assignment: Lab 1 (Feedback)}, and last the time of the export. All its words are translated.
 */
record MoodleGradebook(Sheet sheet, IdentityColumns identity, List<Student> students, List<GradeColumn> columns)
        implements Gradebook {
    /** An item, and in brackets what this column shows of it. */
    private static final Pattern SHOWN = Pattern.compile("(?s)(.*\\S) ?[(（]([^()（）]+)[)）]");

    private static final Pattern KIND_OF_ACTIVITY = Pattern.compile("(?s)[^:：]*[:：] *(.+)");
    private static final Pattern TOTAL = Pattern.compile("(?i).*\\btotal\\b.*");
    private static final Set<String> POINTS_WORDS = Set.of("real", "punkte", "brut");

    private record Heading(int column, String item, String shows) {}

    static Optional<Gradebook> read(Sheet sheet) {
        boolean stamped = !sheet.rows().isEmpty()
                && sheet.cells(sheet.width() - 1).stream()
                        .allMatch(cell -> NumericIds.withoutDecimals(cell).matches("[12]\\d{9}"));
        List<Heading> headings = itemHeadings(sheet, sheet.width() - (stamped ? 1 : 0));
        Optional<String> points = headings.stream()
                .map(Heading::shows)
                .filter(shows -> POINTS_WORDS.contains(shows) || (stamped && showsPoints(sheet, headings, shows)))
                .min(Comparator.comparing(shows -> !POINTS_WORDS.contains(shows)));
        if (points.isEmpty()) {
            return Optional.empty();
        }
        List<Heading> items = headings.stream()
                .filter(each -> each.shows().equals(points.get()))
                .toList();
        List<GradeColumn> columns = new ArrayList<>();
        for (Heading item : items) {
            if (!isTotal(item, items)) {
                columns.add(new GradeColumn(
                        item.column(), titles(item.item()), row -> "", feedback(sheet, item, headings), List.of()));
            }
        }
        int profileEnd = headings.stream()
                .filter(each -> each.item().equals(items.get(0).item()))
                .findFirst()
                .orElseThrow()
                .column();
        IdentityColumns identity = IdentityColumns.translated(sheet, profileEnd, Set.of(0, 1));
        return Optional.of(new MoodleGradebook(sheet, identity, identity.students(sheet, -1), columns));
    }

    /** A profile field may have brackets too, as "Apellido(s)" has, but the address comes after those. */
    private static List<Heading> itemHeadings(Sheet sheet, int end) {
        List<Heading> headings = new ArrayList<>();
        for (int column = 1; column < end; column++) {
            Matcher heading = SHOWN.matcher(sheet.header().cell(column));
            if (IdentityColumns.holdsAddresses(sheet, column) && !heading.matches()) {
                headings.removeIf(earlier -> !POINTS_WORDS.contains(earlier.shows()));
            } else if (heading.matches()) {
                headings.add(
                        new Heading(column, heading.group(1), heading.group(2).toLowerCase(Locale.ROOT)));
            }
        }
        return headings;
    }

    /** Percentages have their sign and letters are no numbers. A missing grade is a dash, and missing feedback is empty. */
    private static boolean showsPoints(Sheet sheet, List<Heading> headings, String shows) {
        Heading last = headings.stream()
                .filter(each -> each.shows().equals(shows))
                .reduce((first, next) -> next)
                .orElseThrow();
        boolean ofLastItem =
                last.item().equals(headings.get(headings.size() - 1).item());
        return ofLastItem
                && sheet.cells(last.column()).stream()
                        .allMatch(
                                cell -> cell.equals("-") || Numbers.parse(cell).isPresent());
    }

    /** The course's total is last, and has no kind of activity before its name. */
    private static boolean isTotal(Heading item, List<Heading> items) {
        if (KIND_OF_ACTIVITY.matcher(item.item()).matches()) {
            return false;
        }
        boolean lastAfterActivities = item.equals(items.get(items.size() - 1))
                && items.stream()
                        .anyMatch(
                                other -> KIND_OF_ACTIVITY.matcher(other.item()).matches());
        return lastAfterActivities || TOTAL.matcher(item.item()).matches();
    }

    /** Some languages put only a space after the kind of activity. */
    private static List<String> titles(String item) {
        Matcher activity = KIND_OF_ACTIVITY.matcher(item);
        String afterFirstWord = item.substring(item.indexOf(' ') + 1);
        return activity.matches() ? List.of(activity.group(1), item, afterFirstWord) : List.of(item, afterFirstWord);
    }

    /** It is the item's last column, and the only one that does not mark an empty cell with a dash. */
    private static int feedback(Sheet sheet, Heading grade, List<Heading> headings) {
        int last = grade.column();
        for (Heading each : headings) {
            if (each.column() == last + 1
                    && each.item().equals(grade.item())
                    && !each.shows().equals(grade.shows())) {
                last = each.column();
            }
        }
        List<String> cells = sheet.cells(last);
        boolean comments = cells.contains("") || cells.stream().anyMatch(cell -> cell.matches("(?s).*\\p{L}{3}.*"));
        return last != grade.column()
                        && (sheet.heading(last).endsWith("(feedback)") || (comments && !cells.contains("-")))
                ? last
                : -1;
    }

    @Override
    public Set<Integer> identityColumns() {
        return identity.all();
    }

    @Override
    public CommentStorage commentStorage() {
        return CommentStorage.HTML_EXPORTED_AS_TEXT;
    }

    @Override
    public List<String> importSteps(ImportFile file) {
        for (int column : identity.ids()) {
            if (IdentityColumns.holdsAddresses(sheet, column)) {
                return steps(file, sheet.header().cell(column), "Email address");
            }
        }
        return steps(
                file,
                identity.ids().isEmpty()
                        ? "an id"
                        : sheet.header().cell(identity.ids().get(0)),
                "the same field");
    }

    static List<String> steps(ImportFile file, String from, String to) {
        List<String> steps = new ArrayList<>(
                List.of(
                        "In Moodle, open Grades, choose Import and then CSV file, and upload " + file.name()
                                + " with Encoding UTF-8 and Separator " + file.separatorName() + ".",
                        "Under \"Identify user by\", map from '" + from + "' to '" + to + "'.",
                        "Under \"Grade item mappings\", map '" + file.heading()
                                + "' to that grade item, and a feedback column to its feedback. Leave the rest on Ignore.",
                        "Upload. Moodle then treats these grades as overridden, and locks them in the assignment and its worksheet. To avoid that, export with the assignment's grading worksheet as --gradebook."));
        file.comments()
                .ifPresent(comments -> steps.add(
                        "Import " + comments + " in the same way. It leaves out the students whose comment is yours."));
        return steps;
    }
}
