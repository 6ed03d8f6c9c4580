package org.rastergrade.lms.export;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.rastergrade.lms.gradebook.GradeColumn;
import org.rastergrade.lms.gradebook.Gradebook;
import org.rastergrade.support.document.Spelling;
import org.rastergrade.support.table.Sheet;

/** Picks the column that takes the grades. */
final class ColumnChoice {
    private ColumnChoice() {}

    /** The one that is asked for; or else the only one, or the one that has the assignment's title. */
    static GradeColumn of(Gradebook book, Optional<String> wanted, String assignmentTitle) {
        Sheet sheet = book.sheet();
        List<GradeColumn> columns = book.columns();
        if (wanted.isEmpty() && columns.size() == 1) {
            return columns.get(0);
        }
        String name = wanted.orElse(assignmentTitle);
        List<GradeColumn> found = called(book, name);
        if (found.size() == 1) {
            return found.get(0);
        }
        int headed = sheet.column(plain(name));
        if (wanted.isPresent()
                && found.isEmpty()
                && headed >= 0
                && !book.identityColumns().contains(headed)) {
            return GradeColumn.outOf(headed, name, "", -1);
        }
        if (columns.isEmpty()) {
            throw sheet.error(
                    sheet.header(),
                    "there is no column for points. Create the assignment in the LMS, graded in points, and export again");
        }
        if (wanted.isPresent() && found.isEmpty()) {
            throw sheet.error(
                    sheet.header(),
                    Spelling.unknown(
                            "grade column",
                            name,
                            columns.stream().map(GradeColumn::title).toList()));
        }
        StringJoiner headings = new StringJoiner(", ");
        (found.isEmpty() ? columns : found)
                .forEach(each -> headings.add(sheet.header().cell(each.index())));
        throw sheet.error(sheet.header(), "say with --column which of these takes the grades: " + headings);
    }

    /** Those that the name fits in the closest way that fits any. */
    private static List<GradeColumn> called(Gradebook book, String name) {
        String plain = plain(name);
        List<Predicate<GradeColumn>> closestFirst = List.of(
                each -> book.sheet().header().cell(each.index()).equals(name),
                each -> book.sheet().heading(each.index()).equals(plain),
                each -> plain(each.title()).equals(plain),
                each -> each.titles().stream().anyMatch(title -> plain(title).equals(plain)));
        for (Predicate<GradeColumn> fits : closestFirst) {
            List<GradeColumn> found = book.columns().stream().filter(fits).toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    /** A heading that is copied from the file's text may bring its quotes along. */
    private static String plain(String name) {
        String unquoted = name.matches("(?s)\".*\"")
                ? name.substring(1, name.length() - 1).replace("\"\"", "\"")
                : name;
        return Sheet.plainHeading(unquoted).strip();
    }
}
