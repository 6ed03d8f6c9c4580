package org.rastergrade.lms.gradebook;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.rastergrade.results.Identity;
import org.rastergrade.results.Origin;
import org.rastergrade.support.table.Row;

/**
 * A student's row.
 *
 * @param key the id that this LMS's downloads carry, or empty
 * @param ids every id and address in the row, in lower case
 * @param group the student's team, or empty
 * @param label how the instructor is told of this row
 */
public record Student(Row row, String key, Set<String> ids, String name, String group, String label) {
    public static Student of(Row row, String key, List<String> otherIds, String name) {
        Set<String> ids = new LinkedHashSet<>(List.of(plainId(key)));
        for (String id : otherIds) {
            ids.add(plainId(id));
            ids.add(plainId(id).replaceFirst("@.*", ""));
        }
        ids.remove("");
        String shownId = ids.isEmpty() ? "line " + row.line() : ids.iterator().next();
        String label = new Identity(shownId, name.strip(), Origin.NONE).label();
        return new Student(row, plainId(key), ids, name.strip(), "", label);
    }

    /** Brightspace writes # before an id, and a spreadsheet may show an apostrophe, ="..." or decimals. */
    public static String plainId(String id) {
        String bare = id.replaceFirst("^(?:[#'](.*)|=\"(.*)\")$", "$1$2");
        return NumericIds.withoutDecimals(bare).toLowerCase(Locale.ROOT);
    }

    public Optional<String> address() {
        return ids.stream().filter(id -> id.contains("@")).findFirst();
    }
}
