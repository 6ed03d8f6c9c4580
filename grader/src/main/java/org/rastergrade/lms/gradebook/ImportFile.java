package org.rastergrade.lms.gradebook;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.rastergrade.support.table.Style;

/**
 * A filled file, as far as the steps for importing it depend on it.
 *
 * @param heading that of the grade column
 * @param graded the rows that it holds; none in a file that was made without a gradebook
 * @param comments the file that is written with it, where the comments need one of their own
 * @param archive the feedback archive that is written with it
 */
public record ImportFile(
        Optional<Path> path,
        String heading,
        Style style,
        List<Student> graded,
        boolean hasZeros,
        Optional<Path> comments,
        Optional<Path> archive) {
    public String name() {
        return path.map(Path::toString).orElse("the file that --out writes");
    }

    public String separatorName() {
        return switch (style.separator()) {
            case ',' -> "Comma";
            case ';' -> "Semicolon";
            case ':' -> "Colon";
            case '\t' -> "Tab";
            default -> String.valueOf(style.separator());
        };
    }
}
