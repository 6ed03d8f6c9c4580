package org.rastergrade.lms.gradebook;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rastergrade.support.table.Row;
import org.rastergrade.support.table.Sheet;

/** The columns that say who a row is about. */
public record IdentityColumns(List<Integer> ids, List<Integer> names) {
    private static final Set<String> ID_HEADINGS = Set.of(
            "id",
            "sis user id",
            "sis login id",
            "username",
            "user name",
            "student id",
            "orgdefinedid",
            "org defined id",
            "id number",
            "display id",
            "sid",
            "login",
            "user id",
            "email",
            "email address",
            "identifier",
            "benutzername",
            "anmeldename",
            "e-mail-adresse",
            "adresse de courriel",
            "dirección de correo",
            "nombre de usuario");

    private static final Set<String> NAME_HEADINGS = Set.of(
            "student",
            "name",
            "full name",
            "student name",
            "first name",
            "last name",
            "firstname",
            "lastname",
            "surname",
            "vollständiger name",
            "vorname",
            "nachname",
            "nom complet",
            "nom",
            "prénom",
            "nombre completo",
            "nombre",
            "apellidos",
            "apellido(s)");

    /** In lower case. They are enough for a table of one's own; an LMS's export is also known by its shape. */
    public static final Set<String> HEADINGS =
            Stream.concat(ID_HEADINGS.stream(), NAME_HEADINGS.stream()).collect(Collectors.toUnmodifiableSet());

    /** Among the columns before {@code end}, those with a usual heading and those that hold addresses. */
    public static IdentityColumns before(Sheet sheet, int end) {
        List<Integer> ids = new ArrayList<>();
        List<Integer> names = new ArrayList<>();
        for (int column = 0; column < end; column++) {
            if (ID_HEADINGS.contains(sheet.heading(column)) || holdsAddresses(sheet, column)) {
                ids.add(column);
            } else if (NAME_HEADINGS.contains(sheet.heading(column))) {
                names.add(column);
            }
        }
        return new IdentityColumns(ids, names);
    }

    /**
     * The same for an export that may be translated.
     *
     * @param namePlaces where the LMS puts names. Any other column in which no two students agree is an id
     */
    public static IdentityColumns translated(Sheet sheet, int end, Set<Integer> namePlaces) {
        IdentityColumns known = before(sheet, end);
        List<Integer> ids = new ArrayList<>();
        List<Integer> names = new ArrayList<>();
        for (int column = 0; column < end; column++) {
            if (known.names.contains(column) || (namePlaces.contains(column) && !known.ids.contains(column))) {
                names.add(column);
            } else if (known.ids.contains(column) || holdsIds(sheet, column)) {
                ids.add(column);
            }
        }
        return new IdentityColumns(ids, names);
    }

    public static boolean holdsAddresses(Sheet sheet, int column) {
        List<String> filled = filled(sheet, column);
        return !filled.isEmpty() && filled.stream().allMatch(cell -> cell.matches("[^@\\s]+@[^@\\s]+"));
    }

    private static boolean holdsIds(Sheet sheet, int column) {
        List<String> filled = filled(sheet, column);
        return !filled.isEmpty()
                && new HashSet<>(filled).size() == filled.size()
                && filled.stream().noneMatch(cell -> cell.contains(" "));
    }

    private static List<String> filled(Sheet sheet, int column) {
        return sheet.cells(column).stream().filter(cell -> !cell.isEmpty()).toList();
    }

    public Set<Integer> all() {
        Set<Integer> all = new TreeSet<>(ids);
        all.addAll(names);
        return all;
    }

    public Student student(Row row, String key) {
        return Student.of(
                row,
                key,
                ids.stream().map(row::cell).toList(),
                names.stream().map(row::cell).collect(joining(" ")));
    }

    /** A student for each row. The key is in the given column, unless that is -1. */
    public List<Student> students(Sheet sheet, int keyColumn) {
        return sheet.rows().stream()
                .map(row -> student(row, row.cell(keyColumn)))
                .toList();
    }

    /** The columns from the first up to, and without, {@code end}. */
    public static Set<Integer> leading(int end) {
        return IntStream.range(0, end).boxed().collect(Collectors.toSet());
    }
}
