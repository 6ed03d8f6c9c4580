package org.rastergrade.lms.export;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.rastergrade.lms.ExportedGradebook;
import org.rastergrade.lms.Lms;
import org.rastergrade.lms.gradebook.GradeColumn;
import org.rastergrade.lms.gradebook.Gradebook;

/** What an instructor should know about a gradebook before uploading it. */
final class GradebookWarnings {
    private static final Pattern ROUNDED_ID = Pattern.compile("\\d([.,]\\d+)?e\\+\\d+");

    private GradebookWarnings() {}

    static List<String> of(ExportedGradebook gradebook, GradeColumn column, Lms source) {
        Gradebook book = gradebook.book();
        List<String> warnings = new ArrayList<>(book.warnings(column));
        if (source != gradebook.lms() && source != Lms.FOLDER && gradebook.lms() != Lms.FOLDER) {
            warnings.add("The submissions came from " + source.title() + ", but this gradebook is from "
                    + gradebook.lms().title() + ".");
        }
        if (book.columns().stream().noneMatch(each -> each.index() == column.index())) {
            warnings.add(
                    "'" + column.title() + "' does not look like a column that takes points. Check the LMS's preview.");
        }
        String charset = book.sheet().style().charset().name();
        if (!charset.startsWith("UTF")) {
            warnings.add("The file is not in Unicode, and was read as " + charset
                    + ". If names look wrong, save it as \"CSV UTF-8\".");
        }
        if (book.students().stream()
                .flatMap(student -> student.ids().stream())
                .anyMatch(ROUNDED_ID.asMatchPredicate())) {
            warnings.add(
                    "A spreadsheet has rounded some ids (as in 1.2E+11). Use the gradebook as the LMS exported it.");
        }
        return warnings;
    }
}
