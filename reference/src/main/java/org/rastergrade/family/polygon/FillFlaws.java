package org.rastergrade.family.polygon;

import java.util.List;
import org.rastergrade.flaw.Flaw;

/** What goes wrong in a scan-line fill. */
final class FillFlaws {
    static final Flaw RIGHT_INCLUDED = new Flaw(
            "span-ends",
            "a centre on the right crossing is filled too",
            "A span takes the centres from its left crossing up to, but not including, its right one.");
    static final Flaw ONE_MORE = RIGHT_INCLUDED.or("each span includes the pixel at its rounded right end");
    static final Flaw ONE_FEWER = RIGHT_INCLUDED.or("each span stops one pixel early");
    static final Flaw LEFT_EXCLUDED = RIGHT_INCLUDED.or("a centre on the left crossing is left out");
    static final Flaw TRUNCATED = new Flaw(
            "truncation",
            "crossings are cast to int",
            "The first centre at or to the right of a crossing is found by rounding up, at both ends of a span.");
    static final Flaw FLOORED = TRUNCATED.or("crossings are rounded down");
    static final Flaw LEFT_FLOORED = TRUNCATED.or("the left crossing is rounded down");
    static final Flaw RIGHT_FLOORED = TRUNCATED.or("the right crossing is rounded down");
    static final Flaw ROUNDED =
            new Flaw("crossing-rounded", "crossings are rounded to the nearest pixel", TRUNCATED.hint());
    static final Flaw BOTH_ENDS = new Flaw(
            "vertex-counted-twice",
            "an edge counts on the rows of both its ends",
            "Count it on the row of its lower end, and not on that of its upper end.");
    static final Flaw UPPER_END =
            new Flaw("edge-rows", "an edge counts on its top row instead of its bottom row", BOTH_ENDS.hint());
    static final Flaw NEITHER_END = UPPER_END.or("an edge counts on neither its top nor its bottom row");
    static final Flaw NO_FIRST_ROW =
            new Flaw("row-missing", "the lowest row is skipped", "Look at the bounds of your loop over the rows.");
    static final Flaw NO_LAST_ROW = NO_FIRST_ROW.or("the rows stop one too early");
    static final Flaw OPEN = new Flaw(
            "not-closed",
            "the edge from the last vertex back to the first is left out",
            "A polygon has as many edges as vertices.");
    static final Flaw UNSORTED = new Flaw(
            "unsorted-crossings",
            "crossings are paired in the order of their edges",
            "Sort them by x on every row: edges change places where they cross.");
    static final Flaw ONE_SPAN = new Flaw(
            "convex-only",
            "each row is filled from its first crossing to its last",
            "A row may have several spans: fill between the first and second crossing, the third and fourth, and so on.");
    static final Flaw FIRST_SPAN = ONE_SPAN.or("only the first span of each row is filled");
    static final Flaw NONZERO = new Flaw(
            "winding-rule",
            "the nonzero winding rule is used",
            "By the even-odd rule, a region that the outline goes around twice is outside.");
    static final Flaw MERGED = new Flaw(
            "merged-crossings",
            "equal crossings are counted once",
            "Two edges that meet on a row are two crossings, with an empty span between them.");
    static final Flaw WHOLE_SLOPE = new Flaw(
            "integer-division",
            "an edge's slope is a quotient of two ints",
            "Java drops the fraction unless one side of the division is a real number.");
    static final Flaw WHOLE_CROSSING = WHOLE_SLOPE.or("a crossing is worked out in ints");
    static final Flaw WHOLE_CROSSING_UPWARD =
            WHOLE_SLOPE.or("a crossing is worked out in ints from the edge's lower end");
    static final Flaw WHOLE_SHARE = WHOLE_SLOPE.or("the way along an edge, from 0 to 1, is a quotient of two ints");
    static final Flaw INVERTED_SLOPE = new Flaw(
            "slope-inverted", "a crossing moves by dy/dx per row", "From one row to the next it moves by dx/dy.");
    static final Flaw EARLY = new Flaw(
            "update-order",
            "crossings move on before their row is filled",
            "On its first row, an edge's crossing is its lower vertex.");
    static final Flaw HALF_ROW =
            new Flaw("pixel-center", "rows are scanned at y + 0.5", "Pixel centres lie on whole coordinates here.");
    static final Flaw HALF_PIXEL = HALF_ROW.or("pixels are tested at (x + 0.5, y + 0.5)");
    static final Flaw CLIPPED = new Flaw(
            "negative-coordinates",
            "nothing is filled left of x = 0 or below y = 0",
            "Pixels with negative coordinates count too.");

    static final List<Flaw> ALL = List.of(
            RIGHT_INCLUDED,
            ONE_MORE,
            TRUNCATED,
            ROUNDED,
            BOTH_ENDS,
            UPPER_END,
            OPEN,
            UNSORTED,
            ONE_SPAN,
            NONZERO,
            WHOLE_SLOPE,
            WHOLE_CROSSING,
            WHOLE_CROSSING_UPWARD,
            WHOLE_SHARE,
            HALF_PIXEL,
            HALF_ROW,
            EARLY,
            LEFT_EXCLUDED,
            ONE_FEWER,
            FLOORED,
            LEFT_FLOORED,
            RIGHT_FLOORED,
            NO_FIRST_ROW,
            NO_LAST_ROW,
            NEITHER_END,
            FIRST_SPAN,
            MERGED,
            INVERTED_SLOPE,
            CLIPPED);

    private FillFlaws() {}
}
