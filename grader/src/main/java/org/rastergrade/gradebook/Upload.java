package org.rastergrade.gradebook;

import java.util.List;
import org.rastergrade.table.Style;

/** A file for the LMS, and the account of how it was made. */
public record Upload(List<List<String>> rows, Style style, Account account) {
    public byte[] bytes() {
        return style.bytes(rows);
    }
}
