package org.rastergrade.lms.gradebook;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rastergrade.table.Sheet;

/** The headings that say who a row is about, in lower case. */
final class Headings {
    static final List<String> IDS = List.of(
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
    static final List<String> NAMES = List.of(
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
    static final Set<String> ALL = Stream.concat(IDS.stream(), NAMES.stream()).collect(Collectors.toUnmodifiableSet());

    private Headings() {}

    static List<Integer> among(Sheet sheet, List<String> headings) {
        return sheet.columns()
                .filter(column -> headings.contains(sheet.heading(column)))
                .boxed()
                .toList();
    }
}
