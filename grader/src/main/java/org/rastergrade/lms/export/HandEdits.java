package org.rastergrade.lms.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.rastergrade.assess.adjustment.Overrides;
import org.rastergrade.lms.gradebook.Student;
import org.rastergrade.output.text.GradesCsv;
import org.rastergrade.results.Results;
import org.rastergrade.results.Scores;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.table.Numbers;
import org.rastergrade.support.table.Row;
import org.rastergrade.support.table.Sheet;

/** Notices changes beside the results that an export would not carry to the LMS. */
public final class HandEdits {
    private static final int SHOWN = 5;

    private HandEdits() {}

    public static List<String> warnings(Results results, Path resultsFile) {
        Path grades = resultsFile.resolveSibling(GradesCsv.NAME);
        Path overrides = resultsFile.resolveSibling(Overrides.FILE_NAME);
        List<String> warnings = new ArrayList<>();
        List<String> edits = Files.isRegularFile(grades) ? edits(results, grades) : List.of();
        if (!edits.isEmpty()) {
            warnings.add(grades + " was edited by hand ("
                    + String.join("; ", edits.subList(0, Math.min(SHOWN, edits.size())))
                    + (edits.size() > SHOWN ? "; and more" : "")
                    + "), but export does not read it. Put such changes in " + overrides
                    + ", with the columns student, score and reason, and run 'grade' again.");
        }
        if (overrides.toFile().lastModified() > resultsFile.toFile().lastModified()) {
            warnings.add(overrides + " is newer than the results. Run 'grade' again for its changes to count.");
        }
        return warnings;
    }

    /** Cell by cell, since a spreadsheet that only sorts and saves the file changes all its bytes. */
    private static List<String> edits(Results results, Path grades) {
        Sheet written = Sheet.parse(GradesCsv.NAME, GradesCsv.of(results), Set.of("id"));
        Sheet found;
        try {
            found = Sheet.read(grades, Set.of("id"));
        } catch (BadInputException e) {
            return List.of("it can no longer be read");
        }
        Map<String, List<Row>> foundById = new LinkedHashMap<>();
        found.rows()
                .forEach(row -> foundById
                        .computeIfAbsent(plain(row.cell(found.column("id"))), any -> new ArrayList<>())
                        .add(row));
        List<String> edits = new ArrayList<>();
        for (Row before : written.rows()) {
            List<Row> same = foundById.getOrDefault(plain(before.cell(0)), List.of());
            if (same.isEmpty()) {
                edits.add(before.cell(0) + " is gone");
                continue;
            }
            Row after = same.remove(0);
            for (int column = written.column("score"); column < written.width(); column++) {
                int at = found.column(written.heading(column));
                boolean points = Numbers.parse(before.cell(column)).isPresent()
                        || Numbers.parse(after.cell(at)).isPresent();
                if (at >= 0 && points && !plain(before.cell(column)).equals(plain(after.cell(at)))) {
                    edits.add(before.cell(0) + ": " + written.heading(column) + " " + before.cell(column) + " -> "
                            + after.cell(at));
                }
            }
        }
        foundById.values().forEach(rows -> rows.forEach(row -> edits.add(row.cell(found.column("id")) + " is new")));
        return edits;
    }

    private static String plain(String cell) {
        OptionalDouble number = Numbers.parse(cell);
        return number.isPresent() ? Scores.format(number.getAsDouble()) : Student.plainId(cell);
    }
}
