package org.rastergrade.assess.mark;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.ChangeDelta;
import com.github.difflib.patch.Chunk;
import com.github.difflib.patch.Patch;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The lines in which two versions of a file differ. */
final class LineChanges {
    /** Finding the fewest changes takes time with their square, and pasted characters can be in every line. */
    private static final int MOST_TO_MINIMISE = 1_000;

    private LineChanges() {}

    static Patch<String> between(List<String> before, List<String> after) {
        Set<String> kept = new HashSet<>(after);
        if (before.stream().filter(line -> !kept.contains(line)).count() <= MOST_TO_MINIMISE) {
            return DiffUtils.diff(before, after);
        }
        Patch<String> wholeFile = new Patch<>();
        wholeFile.addDelta(new ChangeDelta<>(new Chunk<>(0, before), new Chunk<>(0, after)));
        return wholeFile;
    }
}
