package org.rastergrade.input.submission;

import java.nio.file.Path;
import java.util.List;
import org.rastergrade.results.Identity;
import org.rastergrade.results.Origin;

/**
 * One student's, or one group's, files.
 *
 * @param earlier uploads that the latest may only have added to, newest first
 * @param notes choices that were made about the files
 */
public record Submission(Identity identity, List<Entry> entries, List<List<Entry>> earlier, List<String> notes) {
    public static Submission of(Identity identity, List<Entry> entries) {
        return new Submission(identity, entries, List.of(), List.of());
    }

    /** Files that someone names on the command line. */
    public static Submission local(List<Path> paths) {
        return of(new Identity("self-check", "", Origin.NONE), FolderListing.entriesOf(paths));
    }

    public Submission by(Identity author) {
        return new Submission(author, entries, earlier, notes);
    }
}
