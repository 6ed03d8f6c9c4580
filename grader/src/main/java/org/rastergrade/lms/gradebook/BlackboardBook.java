package org.rastergrade.lms.gradebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rastergrade.lms.Lms;
import org.rastergrade.table.Sheet;

/** Blackboard's Grade Center download. */
final class BlackboardBook {
    private static final Pattern GRADE =
            Pattern.compile("(?s)(.*)\\[[^\\[\\]:]*: *(up to )?([\\d.,]+) ?([^\\[\\]]*)] *\\|\\d+");
    private static final Pattern THOUSANDS = Pattern.compile("[.,](?=\\d{3}(\\D|$))");
    private static final Pattern NOT_POINTS = Pattern.compile("(?i)letter|text|complete.*");

    /** Where the username stands when its heading is translated. */
    private static final int USERNAME = 2;

    private BlackboardBook() {}

    static Optional<Gradebook> read(Sheet sheet) {
        List<Integer> graded = sheet.columns()
                .filter(column -> GRADE.matcher(sheet.header().cell(column)).matches())
                .boxed()
                .toList();
        List<GradeColumn> columns = new ArrayList<>();
        for (int column : graded) {
            Matcher grade = GRADE.matcher(sheet.header().cell(column));
            if (grade.matches()
                    && grade.group(2) == null
                    && !NOT_POINTS.matcher(grade.group(4)).matches()) {
                int feedback = sheet.columns()
                        .skip(column + 1L)
                        .takeWhile(next -> !graded.contains(next))
                        .filter(next -> sheet.heading(next).equals("feedback to learner"))
                        .findFirst()
                        .orElse(-1);
                columns.add(GradeColumn.outOf(
                        column,
                        grade.group(1),
                        THOUSANDS.matcher(grade.group(3)).replaceAll(""),
                        feedback));
            }
        }
        int username = sheet.column("username", "user name", "benutzername", "nombre de usuario");
        int key = username >= 0 || graded.isEmpty() || graded.get(0) <= USERNAME ? username : USERNAME;
        return graded.isEmpty() ? Optional.empty() : Optional.of(Gradebook.of(sheet, Lms.BLACKBOARD, key, columns));
    }
}
