package org.rastergrade.lms.export;

import java.nio.file.Path;
import java.util.Optional;
import org.rastergrade.lms.roster.GroupList;

/**
 * What the instructor asks of an export.
 *
 * @param maximum the column's full marks, for a file that does not state them
 * @param decimalComma whether to write 7,5 whatever the file shows
 * @param comments whether to write any
 * @param out the file that will be written, for the steps to name
 * @param archive the feedback archive that will be written with it
 */
public record ExportOptions(
        Optional<String> column,
        Optional<Double> maximum,
        boolean zeroMissing,
        boolean decimalComma,
        boolean comments,
        GroupList groups,
        Optional<Path> out,
        Optional<Path> archive) {
    /** Where comments go that cannot go with the grades: upload-comments.csv beside upload.csv. */
    public Optional<Path> commentsFile() {
        return comments ? placeForComments() : Optional.empty();
    }

    /** Where this export or an earlier one would have written that file. */
    public Optional<Path> placeForComments() {
        return out.filter(file -> file.getFileName() != null)
                .map(file ->
                        file.resolveSibling(file.getFileName().toString().replaceFirst("(\\.[^.]*)?$", "-comments$1")));
    }
}
