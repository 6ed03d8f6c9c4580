package org.rastergrade.lms.sakai;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rastergrade.lms.gradebook.GradeColumn;
import org.rastergrade.lms.gradebook.Gradebook;
import org.rastergrade.lms.gradebook.IdentityColumns;
import org.rastergrade.lms.gradebook.ImportFile;
import org.rastergrade.lms.gradebook.Student;
import org.rastergrade.support.table.Sheet;

/** The Gradebook tool's export: the id, the name, and then {@code Lab 1 [10]} and {@code * Lab 1} for each item. */
record SakaiGradebook(Sheet sheet, List<Student> students, List<GradeColumn> columns) implements Gradebook {
    private static final Pattern GRADE = Pattern.compile("(?s)([^*#].*?) *\\[([\\d.,]+)]");
    private static final IdentityColumns IDENTITY = new IdentityColumns(List.of(0), List.of(1));

    static Optional<Gradebook> read(Sheet sheet) {
        List<GradeColumn> columns = new ArrayList<>();
        for (int column = 2; column < sheet.width(); column++) {
            Matcher grade = GRADE.matcher(sheet.header().cell(column));
            if (grade.matches()) {
                int comments =
                        sheet.column("* " + GRADE.matcher(sheet.heading(column)).replaceFirst("$1"));
                columns.add(GradeColumn.outOf(column, grade.group(1), grade.group(2), comments));
            }
        }
        return columns.isEmpty()
                ? Optional.empty()
                : Optional.of(new SakaiGradebook(sheet, IDENTITY.students(sheet, 0), columns));
    }

    @Override
    public Set<Integer> identityColumns() {
        return IDENTITY.all();
    }

    @Override
    public List<String> importSteps(ImportFile file) {
        return steps(file);
    }

    static List<String> steps(ImportFile file) {
        return List.of(
                "In Sakai's Gradebook, open Import / Export, and upload " + file.name() + ".",
                "Tick '" + file.heading()
                        + "' and any comments, and finish. If Sakai calls the item external, it belongs to Assignments: export again with the download's grades.csv as --gradebook, and --feedback.");
    }
}
