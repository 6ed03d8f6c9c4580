package org.rastergrade.lms.gradebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rastergrade.lms.Lms;
import org.rastergrade.table.Numbers;
import org.rastergrade.table.Row;
import org.rastergrade.table.Sheet;

/** Moodle's grading worksheet, and its gradebook export. Both are translated, so shape counts beside the headings. */
final class MoodleBook {
    private static final Pattern IDENTIFIER = Pattern.compile("\\p{L}\\D{2,}(\\d+)");
    private static final Pattern GRADE = Pattern.compile("(?s)(?:[^:]*: )?(.*) \\((?i:real|punkte|brut)\\)");

    private MoodleBook() {}

    static Optional<Gradebook> read(Sheet sheet) {
        return worksheet(sheet).or(() -> export(sheet));
    }

    static int submittedColumn(Sheet sheet) {
        return sheet.column(
                "last modified (submission)",
                "zuletzt geändert (abgabe)",
                "dernière modification (travail remis)",
                "última modificación (entrega)");
    }

    static boolean isLocked(Sheet sheet, Row row) {
        int column = sheet.column(
                "grade can be changed",
                "bewertung kann geändert werden",
                "la note peut être modifiée",
                "la calificación puede ser cambiada");
        return row.cell(column).matches("(?i)no|nein|non");
    }

    private static Optional<Gradebook> worksheet(Sheet sheet) {
        int identifier = Math.max(0, sheet.column("identifier"));
        int namedMaximum = sheet.column("maximum grade", "bestwertung", "note maximale", "calificación máxima");
        int maximum = namedMaximum >= 0 ? namedMaximum : constantNumbers(sheet);
        boolean headed = sheet.heading(identifier).equals("identifier");
        if (!sheet.rows().stream()
                        .allMatch(
                                row -> IDENTIFIER.matcher(row.cell(identifier)).matches())
                || !(headed || namedMaximum >= 0 || (maximum > 1 && !Headings.ALL.contains(sheet.heading(0))))) {
            return Optional.empty();
        }
        int named = sheet.column("grade", "bewertung", "note", "calificación");
        int grade = named >= 0 ? named : maximum - 1;
        int name = headed || namedMaximum >= 0
                ? sheet.column("full name", "vollständiger name", "nom complet", "nombre completo")
                : -1;
        int group = sheet.column("group", "gruppe", "groupe", "grupo");
        int feedback = sheet.column(
                "feedback comments",
                "feedback als kommentar",
                "feedback par commentaires",
                "comentarios de retroalimentación");
        List<Student> students = sheet.rows().stream()
                .map(row -> Student.of(
                        sheet,
                        row,
                        IDENTIFIER.matcher(row.cell(identifier)).replaceFirst("$1"),
                        row.cell(name),
                        row.cell(group)))
                .toList();
        List<GradeColumn> columns = grade < 0 || sheet.column("scale") >= 0
                ? List.of()
                : List.of(new GradeColumn(grade, sheet.header().cell(grade), row -> row.cell(maximum), feedback));
        return Optional.of(new Gradebook(sheet, Lms.MOODLE, List.of(sheet.header()), students, columns));
    }

    /** The last column that has the same number in every row, or -1. */
    private static int constantNumbers(Sheet sheet) {
        return sheet.columns()
                .filter(column -> sheet.rows().stream()
                                        .map(row -> row.cell(column))
                                        .distinct()
                                        .count()
                                == 1
                        && Numbers.parse(sheet.rows().get(0).cell(column)).isPresent())
                .max()
                .orElse(-1);
    }

    private static Optional<Gradebook> export(Sheet sheet) {
        List<GradeColumn> columns = new ArrayList<>();
        sheet.columns().forEach(column -> {
            Matcher grade = GRADE.matcher(sheet.header().cell(column));
            if (grade.matches() && !grade.group(1).toLowerCase(Locale.ROOT).endsWith(" total")) {
                String item =
                        sheet.heading(column).substring(0, sheet.heading(column).lastIndexOf('('));
                columns.add(GradeColumn.outOf(column, grade.group(1), "", sheet.column(item + "(feedback)")));
            }
        });
        return columns.isEmpty() ? Optional.empty() : Optional.of(Gradebook.of(sheet, Lms.MOODLE, -1, columns));
    }

    static String status(Sheet sheet, Row row) {
        return row.cell(sheet.column("status", "statut", "estado"));
    }

    static boolean hasSubmitted(Sheet sheet, Row row) {
        return status(sheet, row)
                .matches(
                        "(?is)(submitted for grading|zur bewertung abgegeben|remis pour évaluation|enviado para calificar).*");
    }

    static boolean isDraft(Sheet sheet, Row row) {
        return status(sheet, row).matches("(?is)(draft|entwurf|brouillon|borrador).*");
    }
}
