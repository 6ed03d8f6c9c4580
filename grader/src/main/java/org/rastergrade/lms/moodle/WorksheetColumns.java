package org.rastergrade.lms.moodle;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rastergrade.lms.gradebook.IdentityColumns;
import org.rastergrade.support.table.CalendarWords;
import org.rastergrade.support.table.Numbers;
import org.rastergrade.support.table.Sheet;

/**
 * Where things stand in a grading worksheet, or -1 for what it lacks. Its headings are translated and its columns depend
 * on the assignment's settings, but their order is fixed:
 *
 * <pre>identifier [name, profile...] status [opens, due, cut-off] [group] [marker] grade maximum [workflow] changeable
 * [submitted, online text...] graded [feedback...]</pre>
 */
record WorksheetColumns(
        int identifier,
        int name,
        int status,
        int due,
        int group,
        int grade,
        int maximum,
        int changeable,
        int submitted,
        int graded,
        int feedback) {
    static final Pattern IDENTIFIER = Pattern.compile("(\\p{L}\\D*)(\\d+)");

    private static final Pattern CLOCK = Pattern.compile("\\d[:.h時时시] ?\\d\\d");
    private static final Pattern YEAR = Pattern.compile("\\d{4}|\\d/\\d\\d?/\\d\\d");
    private static final int OVERRIDE_COLUMNS = 3;

    /** English headings go before the order, since they survive a spreadsheet's rearranging. */
    static Optional<WorksheetColumns> find(Sheet sheet) {
        int identifier = Math.max(0, sheet.column("identifier"));
        if (!holdsIdentifiers(sheet, identifier)) {
            return Optional.empty();
        }
        boolean english = sheet.column("identifier") >= 0 && sheet.column("grade") >= 0;
        return english ? Optional.of(byHeading(sheet, identifier)) : byOrder(sheet);
    }

    /** One word for "Participant" in every row, and a number. */
    private static boolean holdsIdentifiers(Sheet sheet, int column) {
        Set<String> words = new HashSet<>();
        for (String cell : sheet.cells(column)) {
            Matcher identifier = IDENTIFIER.matcher(cell);
            if (!identifier.matches()) {
                return false;
            }
            words.add(identifier.group(1).strip());
        }
        return words.size() == 1;
    }

    private static WorksheetColumns byHeading(Sheet sheet, int identifier) {
        return new WorksheetColumns(
                identifier,
                sheet.column("full name"),
                sheet.column("status"),
                sheet.column("due date"),
                sheet.column("group"),
                sheet.column("scale") < 0 ? sheet.column("grade") : -1,
                sheet.column("maximum grade"),
                sheet.column("grade can be changed"),
                sheet.column("last modified (submission)"),
                sheet.column("last modified (grade)"),
                sheet.column("feedback comments"));
    }

    private static Optional<WorksheetColumns> byOrder(Sheet sheet) {
        int maximum = lastMaximum(sheet);
        if (maximum < 0) {
            return Optional.empty();
        }
        int firstTime = nextTimes(sheet, maximum + 1);
        int secondTime = firstTime < 0 ? -1 : nextTimes(sheet, firstTime + 1);
        // Without its times, only the long word tells it from a list of usernames such as s1, s2.
        if (firstTime < 0 && !sheet.rows().get(0).cell(0).matches("[^\\p{Ll}][^\\p{Lu}\\d]{2,}[1-9]\\d*")) {
            return Optional.empty();
        }
        int grade = maximum - 1;
        int status = status(sheet, grade);
        boolean overrides = status > 0 && status + OVERRIDE_COLUMNS < grade;
        int group = status + 1 + (overrides ? OVERRIDE_COLUMNS : 0);
        boolean onlyTimeIsSubmission = secondTime < 0 && firstTime == sheet.width() - 1;
        int graded = secondTime >= 0 || onlyTimeIsSubmission ? secondTime : firstTime;
        return Optional.of(new WorksheetColumns(
                0,
                status == 1 || grade == 1 ? -1 : 1,
                status,
                overrides ? status + 2 : -1,
                status > 0 && group < grade ? group : -1,
                grade,
                maximum,
                firstTime > maximum + 1 ? firstTime - 1 : -1,
                firstTime == graded ? -1 : firstTime,
                graded,
                graded >= 0 && graded + 1 < sheet.width() ? graded + 1 : -1));
    }

    /** The last column that has one positive number in every row, and grades or nothing before it. */
    private static int lastMaximum(Sheet sheet) {
        for (int column = sheet.width() - 1; column > 1; column--) {
            Set<String> values = new HashSet<>(sheet.cells(column));
            if (values.size() == 1
                    && Numbers.parse(values.iterator().next()).orElse(0) > 0
                    && sheet.cells(column - 1).stream()
                            .allMatch(cell ->
                                    cell.matches("-?") || Numbers.parse(cell).isPresent())) {
                return column;
            }
        }
        return -1;
    }

    private static int nextTimes(Sheet sheet, int from) {
        for (int column = from; column < sheet.width(); column++) {
            if (sheet.cells(column).stream().allMatch(cell -> cell.equals("-") || looksLikeTime(cell))) {
                return column;
            }
        }
        return -1;
    }

    private static boolean looksLikeTime(String cell) {
        String plain = CalendarWords.plain(cell);
        return CLOCK.matcher(plain).find() && YEAR.matcher(plain).find();
    }

    /** Recent versions end every status in a dash. Otherwise it is before the deadlines, or follows the profile. */
    private static int status(Sheet sheet, int grade) {
        int afterAddress = -1;
        int remarked = -1;
        for (int column = 1; column < grade; column++) {
            List<String> cells = sheet.cells(column);
            boolean filled = !cells.contains("");
            if (filled && cells.stream().allMatch(cell -> cell.endsWith(" -"))) {
                return column;
            }
            if (filled && remarked < 0 && cells.stream().anyMatch(cell -> cell.matches("[^\\d]+ - .*\\d.*"))) {
                remarked = column;
            }
            if (filled && afterAddress < 0 && IdentityColumns.holdsAddresses(sheet, column - 1)) {
                afterAddress = column;
            }
            if (column + OVERRIDE_COLUMNS < grade
                    && sheet.cells(column + 2).stream().allMatch(WorksheetColumns::looksLikeTime)
                    && filled
                    && !looksLikeTime(cells.get(0))
                    && sheet.cells(column + 1).stream().allMatch(cell -> cell.isEmpty() || looksLikeTime(cell))) {
                return column;
            }
        }
        if (remarked >= 0 || afterAddress >= 0) {
            return remarked >= 0 ? remarked : afterAddress;
        }
        return repeatingColumn(sheet, grade);
    }

    /** Students have different names, but the same few statuses. */
    private static int repeatingColumn(Sheet sheet, int grade) {
        for (int column = 1; column < grade; column++) {
            List<String> cells = sheet.cells(column);
            if (!cells.contains("") && 2 * new HashSet<>(cells).size() <= cells.size() + (cells.size() > 2 ? 1 : 0)) {
                return column;
            }
        }
        return -1;
    }
}
