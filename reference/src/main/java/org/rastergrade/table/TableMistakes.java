package org.rastergrade.table;

import java.util.List;
import org.rastergrade.algorithm.Mistake;

/** What can be wrong with a table, besides the mistakes that a program can make too. */
public final class TableMistakes {
    public static final Mistake ARITHMETIC_SLIP = Mistake.slip(
            "arithmetic-slip",
            "a row of a table does not follow from the one before",
            "The rows that follow rightly from it have earned their marks.");
    public static final Mistake BLANK_ROWS = Mistake.gap(
            "blank-rows", "rows of a table are missing or not filled in", "A row needs its value and its pixel.");
    public static final Mistake UNWORKED_ROWS = Mistake.gap(
            "unworked-rows",
            "most rows of a table do not follow from the ones before",
            "Work each value out from the last, and let it choose the pixel.");

    /** These cost what their rows are worth. */
    public static final List<Mistake> ALL = List.of(ARITHMETIC_SLIP, BLANK_ROWS, UNWORKED_ROWS);

    private TableMistakes() {}
}
