package org.rastergrade.lms.brightspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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

/** Brightspace's grade export, in which a # begins each id and ends each row. */
record BrightspaceGradebook(
        Sheet sheet, List<Student> students, List<GradeColumn> columns, Set<Integer> identityColumns)
        implements Gradebook {
    private static final Pattern GRADE =
            Pattern.compile("(?is)(.*) Points Grade(?: *<.*?(?:MaxPoints:([\\d.,]+).*)?>)?");

    static Optional<Gradebook> read(Sheet sheet) {
        List<GradeColumn> columns = new ArrayList<>();
        for (int column = 0; column < sheet.width(); column++) {
            Matcher grade = GRADE.matcher(sheet.header().cell(column));
            if (grade.matches()) {
                columns.add(
                        GradeColumn.outOf(column, grade.group(1), Objects.requireNonNullElse(grade.group(2), ""), -1));
            }
        }
        int endOfLine = sheet.column("end-of-line indicator");
        if (endOfLine < 0 && columns.isEmpty()) {
            return Optional.empty();
        }
        IdentityColumns identity = IdentityColumns.before(sheet, sheet.width());
        Set<Integer> kept = identity.all();
        kept.add(endOfLine);
        return Optional.of(new BrightspaceGradebook(sheet, identity.students(sheet, -1), columns, kept));
    }

    @Override
    public List<String> warnings(GradeColumn column) {
        return sheet.column("orgdefinedid", "org defined id", "username") < 0
                ? List.of(
                        "Brightspace imports by OrgDefinedId or Username, and this file has neither. Export it again with one as its key field.")
                : List.of();
    }

    @Override
    public List<String> importSteps(ImportFile file) {
        return steps(file);
    }

    static List<String> steps(ImportFile file) {
        return List.of(
                "In Brightspace, open Grades, choose Import, and upload " + file.name()
                        + ". Leave the creation of new grade items unticked.",
                "Check the preview, and press Import. If the item is linked to the assignment, that publishes the grades.");
    }
}
