package org.rastergrade.family.polygon;

import java.util.ArrayList;
import java.util.List;
import org.rastergrade.algorithm.Mistake;

/** What goes wrong in a scan-line fill. */
final class FillMistakes {
    static final Mistake RIGHT_INCLUDED = Mistake.slip(
            "span-ends",
            "a centre on the right crossing is filled too",
            "The statement says which ends belong to a span: look at the bounds of your loop along the row.");
    static final Mistake RIGHT_EXCLUDED = RIGHT_INCLUDED.or("a centre on the right crossing is left out");
    static final Mistake ONE_MORE = RIGHT_INCLUDED.or("each span includes the pixel at its rounded right end");
    static final Mistake ONE_FEWER = RIGHT_INCLUDED.or("each span stops one pixel early");
    static final Mistake LEFT_EXCLUDED = RIGHT_INCLUDED.or("a centre on the left crossing is left out");
    static final Mistake TRUNCATED = Mistake.slip(
            "truncation",
            "crossings lose their fractions",
            "A span takes only the centres between its two crossings, so their fractions matter at both ends.");
    static final Mistake FLOORED = TRUNCATED.or("crossings are rounded down");
    static final Mistake LEFT_TRUNCATED = TRUNCATED.or("the left crossing loses its fraction");
    static final Mistake LEFT_FLOORED = TRUNCATED.or("the left crossing is rounded down");
    static final Mistake RIGHT_TRUNCATED = TRUNCATED.or("the right crossing loses its fraction");
    static final Mistake RIGHT_FLOORED = TRUNCATED.or("the right crossing is rounded down");
    static final Mistake ROUNDED =
            Mistake.slip("crossing-rounded", "crossings are rounded to the nearest pixel", TRUNCATED.advice());
    static final Mistake BOTH_ENDS = Mistake.slip(
            "vertex-counted-twice",
            "an edge counts on the rows of both its ends",
            "Count an edge on the row of its lower end, and not on that of its upper end.");
    static final Mistake UPPER_END =
            Mistake.slip("edge-rows", "an edge counts on its top row instead of its bottom row", BOTH_ENDS.advice());
    static final Mistake NEITHER_END = UPPER_END.or("an edge counts on neither its top nor its bottom row");
    static final Mistake NO_FIRST_ROW =
            Mistake.slip("row-missing", "the lowest row is skipped", "Look at the bounds of your loop over the rows.");
    static final Mistake NO_LAST_ROW = NO_FIRST_ROW.or("the rows stop one too early");
    static final Mistake OPEN = Mistake.slip(
            "not-closed",
            "the edge from the last vertex back to the first is left out",
            "A polygon has as many edges as vertices.");
    static final Mistake UNSORTED = Mistake.slip(
            "unsorted-crossings",
            "crossings are not sorted before they are paired",
            "Sort them by x on every row: edges change places where they cross.");
    static final Mistake UNSORTED_TABLE = UNSORTED.or("active edges are paired in the order in which they were added");
    static final Mistake ONE_SPAN = Mistake.gap(
            "convex-only",
            "each row is filled from its first crossing to its last",
            "A row may have several spans: fill between the first and second crossing, the third and fourth, and so on.");
    static final Mistake FIRST_SPAN = ONE_SPAN.or("only the first span of each row is filled");
    static final Mistake NONZERO = Mistake.slip(
            "winding-rule",
            "the nonzero winding rule is used",
            "By the even-odd rule, a region that the outline goes around twice is outside.");
    static final Mistake MERGED = Mistake.slip(
            "merged-crossings",
            "equal crossings are counted once",
            "Two edges that meet on a row are two crossings, with an empty span between them.");
    static final Mistake WHOLE_SLOPE = Mistake.slip(
            "integer-division",
            "an edge's slope loses its fraction",
            "A division drops the fraction unless one side of it is a real number.");
    static final Mistake WHOLE_CROSSING =
            WHOLE_SLOPE.or("a crossing's distance from the edge's first vertex loses its fraction");
    static final Mistake WHOLE_CROSSING_BACK =
            WHOLE_SLOPE.or("a crossing's distance from the edge's second vertex loses its fraction");
    static final Mistake WHOLE_CROSSING_UP =
            WHOLE_SLOPE.or("a crossing's distance from the edge's lower end loses its fraction");
    static final Mistake WHOLE_SHARE = WHOLE_SLOPE.or("the way along an edge, from 0 to 1, loses its fraction");
    static final Mistake INVERTED_SLOPE = Mistake.slip(
            "slope-inverted",
            "a crossing moves by dy/dx per row",
            "Work out how far an edge moves sideways while it rises by one row.");
    static final Mistake EARLY = Mistake.slip(
            "update-order",
            "crossings move on before their row is filled",
            "On its first row, an edge's crossing is its lower vertex.");
    static final Mistake HALF_ROW =
            Mistake.slip("pixel-center", "rows are scanned at y + 0.5", "Pixel centres lie on whole coordinates here.");
    static final Mistake HALF_PIXEL = HALF_ROW.or("pixels are tested at (x + 0.5, y + 0.5)");
    static final Mistake OUTLINED =
            Mistake.slip("edge-rule", "the outline is drawn too", "Only the spans between the crossings are filled.");

    /** Those that {@link FlawedFill} can make, the likelier first. */
    private static final List<Mistake> MODELLED = List.of(
            RIGHT_INCLUDED,
            ONE_MORE,
            TRUNCATED,
            ROUNDED,
            BOTH_ENDS,
            UPPER_END,
            OPEN,
            UNSORTED,
            UNSORTED_TABLE,
            ONE_SPAN,
            NONZERO,
            WHOLE_SLOPE,
            WHOLE_CROSSING,
            WHOLE_CROSSING_BACK,
            WHOLE_CROSSING_UP,
            WHOLE_SHARE,
            HALF_PIXEL,
            HALF_ROW,
            EARLY,
            LEFT_EXCLUDED,
            ONE_FEWER,
            FLOORED,
            LEFT_TRUNCATED,
            LEFT_FLOORED,
            RIGHT_TRUNCATED,
            RIGHT_FLOORED,
            NO_FIRST_ROW,
            NO_LAST_ROW,
            NEITHER_END,
            FIRST_SPAN,
            MERGED,
            INVERTED_SLOPE,
            OUTLINED);

    private FillMistakes() {}

    static List<Mistake> modelled(boolean rightEnd) {
        List<Mistake> mistakes = new ArrayList<>(MODELLED);
        if (rightEnd) {
            mistakes.set(mistakes.indexOf(RIGHT_INCLUDED), RIGHT_EXCLUDED);
            mistakes.remove(RIGHT_FLOORED);
        }
        return mistakes;
    }
}
