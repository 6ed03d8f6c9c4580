package org.rastergrade.lms.gradebook;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.rastergrade.results.Identity;
import org.rastergrade.results.Origin;
import org.rastergrade.table.Row;
import org.rastergrade.table.Sheet;

/**
 * A student's row.
 *
 * @param key the id that this LMS's downloads carry, or empty
 * @param ids every id and address in the row, in lower case
 * @param group the student's team, or empty
 */
public record Student(Row row, String key, Set<String> ids, String name, String group) {
    /** Reads a row by the usual headings. Its key is in the given column, if that is not -1. */
    static Student of(Sheet sheet, Row row, int keyColumn) {
        return of(
                sheet,
                row,
                row.cell(keyColumn),
                Headings.among(sheet, Headings.NAMES).stream().map(row::cell).collect(joining(" ")),
                "");
    }

    static Student of(Sheet sheet, Row row, String key, String name, String group) {
        Set<String> ids = new LinkedHashSet<>();
        Stream.concat(
                        Stream.of(key),
                        Headings.among(sheet, Headings.IDS).stream().map(row::cell))
                .map(Student::plainId)
                .forEach(id -> Collections.addAll(ids, id, id.replaceFirst("@.*", "")));
        ids.remove("");
        return new Student(row, plainId(key), ids, name.strip(), group);
    }

    /** Brightspace writes # before an id. */
    public static String plainId(String id) {
        return (id.startsWith("#") ? id.substring(1) : id).toLowerCase(Locale.ROOT);
    }

    public String label() {
        return new Identity(ids.stream().findFirst().orElse("line " + row.line()), name, Origin.NONE).label();
    }
}
