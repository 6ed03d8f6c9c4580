package org.rastergrade.lms.export;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rastergrade.support.table.Style;

/**
 * A file for the LMS, and how it was made.
 *
 * @param commentRows those of a second file for the comments, or none
 * @param maximum the full marks that the grades are out of, where the LMS's are known
 * @param exempt the ids of submissions whose authors are all excused, or have a grade that is locked or overridden
 * @param steps what the instructor does with it, in order
 * @param nameInArchive its name inside the feedback archive, where that is how it goes back
 */
public record Upload(
        List<List<String>> rows,
        List<List<String>> commentRows,
        Style style,
        ExportReport report,
        Optional<Double> maximum,
        Set<String> exempt,
        List<String> steps,
        Optional<String> nameInArchive) {
    public byte[] bytes() {
        return style.bytes(rows);
    }

    public Optional<byte[]> commentBytes() {
        return commentRows.isEmpty() ? Optional.empty() : Optional.of(style.bytes(commentRows));
    }
}
