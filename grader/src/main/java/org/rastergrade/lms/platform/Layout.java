package org.rastergrade.lms.platform;

import java.util.List;
import org.rastergrade.input.submission.Entry;
import org.rastergrade.input.submission.Submission;

/** How one LMS names the files of a download. */
public interface Layout {
    /** Whether the entry is named in this LMS's way. */
    boolean owns(Entry entry);

    /** Whether the entry is evidence of this LMS, and not only possible in it. */
    default boolean marks(Entry entry) {
        return owns(entry);
    }

    /** Whether the entry is the LMS's own paperwork for the whole class. */
    default boolean isManifest(Entry entry) {
        return false;
    }

    /** Sorts the entries that it owns, and its manifests, into submissions. */
    List<Submission> read(List<Entry> entries, Attempt attempt);
}
