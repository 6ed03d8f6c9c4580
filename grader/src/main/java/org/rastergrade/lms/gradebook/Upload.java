package org.rastergrade.lms.gradebook;

import java.util.List;
import java.util.Set;
import org.rastergrade.table.Style;

/**
 * A file for the LMS, and the account of how it was made.
 *
 * @param exempt the ids of submissions whose authors are all excused, or have a grade that is locked or overridden
 */
public record Upload(List<List<String>> rows, Style style, Account account, Set<String> exempt) {
    public byte[] bytes() {
        return style.bytes(rows);
    }
}
