package org.rastergrade.output.text;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rastergrade.results.Diagnosis;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.Results;
import org.rastergrade.results.Scores;
import org.rastergrade.results.SubmissionResult;
import org.rastergrade.support.table.Style;

/** A row for each student, for a spreadsheet. */
public final class GradesCsv {
    public static final String NAME = "grades.csv";

    private GradesCsv() {}

    public static byte[] of(Results results) {
        List<String> header = new ArrayList<>(List.of("id", "name", "score", "max", "raw score", "adjustments"));
        results.submissions().stream()
                .limit(1)
                .flatMap(first -> first.exercises().stream())
                .forEach(exercise -> Collections.addAll(
                        header, exercise.id(), exercise.id() + " status", exercise.id() + " mistakes"));
        List<List<String>> rows =
                new ArrayList<>(List.of(header.stream().map(Style::neutral).toList()));
        results.submissions()
                .forEach(result ->
                        rows.add(row(result).stream().map(Style::neutral).toList()));
        // Excel garbles accents without a byte-order mark, and scripts trip over one, so it is there only when needed.
        boolean accents = rows.stream()
                .flatMap(List::stream)
                .anyMatch(cell -> cell.chars().anyMatch(c -> c > 127));
        return Style.PLAIN.inUtf8(accents).bytes(rows);
    }

    private static List<String> row(SubmissionResult result) {
        List<String> row = new ArrayList<>(List.of(
                result.id(),
                result.name(),
                cell(result.score()),
                cell(result.max()),
                cell(result.rawScore()),
                result.adjustments().stream().map(Phrases::adjustment).collect(joining("; "))));
        for (ExerciseResult exercise : result.exercises()) {
            Collections.addAll(
                    row,
                    cell(exercise.score()),
                    exercise.status().id(),
                    exercise.diagnoses().stream().map(Diagnosis::id).collect(joining(" ")));
        }
        return row;
    }

    private static String cell(@Nullable Double score) {
        return score == null ? "" : Scores.format(score);
    }
}
