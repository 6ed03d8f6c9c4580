package org.rastergrade.family.styled;

import java.util.ArrayList;
import java.util.List;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.family.line.Segment;
import org.rastergrade.trace.Pixel;

/** The pixels that one step of a wide line covers, with at most one mistake. */
record FlawedSpan(List<Mistake> flaws, Stroke stroke) {
    private static final Mistake ALWAYS_THIN = Mistake.gap(
            "width-ignored",
            "the width is not used",
            "Every step that is drawn covers as many pixels as the width says.");
    private static final Mistake HALF_EACH_SIDE = Mistake.slip(
            "even-width",
            "a span of even width has one pixel too many",
            "An even width has no middle: the extra pixel goes to the side of greater x or y, whichever way the line runs.");
    private static final Mistake EVEN_SHORT = HALF_EACH_SIDE.or("a span of even width has one pixel too few");
    private static final Mistake EXTRA_BELOW =
            HALF_EACH_SIDE.or("a span of even width has its extra pixel on the lesser side");
    private static final Mistake ONE_SHORT = Mistake.slip(
            "wrong-width", "a span lacks its last pixel", "Count the passes of the loop that draws a span.");
    private static final Mistake ONE_LONG = ONE_SHORT.or("every span has one pixel too many");
    private static final Mistake WIDTH_EACH_SIDE = ONE_SHORT.or("a span reaches the whole width to each side");
    private static final Mistake ONE_SIDED = Mistake.slip(
            "span-off-center", "a span starts at the thin line", "The thin line runs through the middle of each span.");
    private static final Mistake ALWAYS_VERTICAL = Mistake.slip(
            "span-direction",
            "a steep line has vertical spans too",
            "A span lies across the longer axis: it is vertical where |dx| >= |dy|, and horizontal otherwise.");
    private static final Mistake ALWAYS_HORIZONTAL = ALWAYS_VERTICAL.or("a shallow line has horizontal spans too");
    private static final Mistake LENGTHWISE = ALWAYS_VERTICAL.or("spans lie along the line");
    private static final Mistake DIAGONAL_AS_STEEP = Mistake.edge(
            "slope-boundary",
            "a line at 45 degrees has horizontal spans",
            "Such a line counts as shallow, and so does a single point.");
    private static final Mistake SQUARE = Mistake.slip(
            "square-brush",
            "each step covers a square",
            "A step covers one row or column of pixels, so nothing lies beyond the ends.");

    static final List<Mistake> MISTAKES = List.of(
            ALWAYS_THIN,
            HALF_EACH_SIDE,
            EVEN_SHORT,
            EXTRA_BELOW,
            ONE_SHORT,
            ONE_LONG,
            WIDTH_EACH_SIDE,
            ONE_SIDED,
            ALWAYS_VERTICAL,
            ALWAYS_HORIZONTAL,
            LENGTHWISE,
            DIAGONAL_AS_STEEP,
            SQUARE);

    List<Pixel> around(Pixel middle) {
        int first = firstOffset();
        int end = first + length();
        boolean horizontal = horizontal();
        List<Pixel> span = new ArrayList<>();
        for (int offset = first; offset < end; offset++) {
            if (has(SQUARE)) {
                for (int other = first; other < end; other++) {
                    span.add(new Pixel(middle.x() + offset, middle.y() + other));
                }
            } else {
                span.add(
                        horizontal
                                ? new Pixel(middle.x() + offset, middle.y())
                                : new Pixel(middle.x(), middle.y() + offset));
            }
        }
        return span;
    }

    /** Whether the spans of neighbouring steps can share pixels. */
    boolean overlap() {
        return has(SQUARE) || horizontal() != stroke.line().steep();
    }

    private int firstOffset() {
        if (has(ALWAYS_THIN) || has(ONE_SIDED)) {
            return 0;
        }
        if (has(WIDTH_EACH_SIDE)) {
            return -stroke.width();
        }
        return has(HALF_EACH_SIDE) || has(EXTRA_BELOW) ? -stroke.width() / 2 : stroke.lowest();
    }

    private int length() {
        if (has(ALWAYS_THIN) || has(HALF_EACH_SIDE) || has(EVEN_SHORT) || has(WIDTH_EACH_SIDE)) {
            // These reach equally far to both sides.
            return 1 - 2 * firstOffset();
        }
        return stroke.width() + (has(ONE_LONG) ? 1 : 0) - (has(ONE_SHORT) ? 1 : 0);
    }

    private boolean horizontal() {
        Segment line = stroke.line();
        if (has(ALWAYS_VERTICAL) || has(ALWAYS_HORIZONTAL)) {
            return has(ALWAYS_HORIZONTAL);
        }
        return line.steep() != has(LENGTHWISE) || (has(DIAGONAL_AS_STEEP) && line.minor() == line.major());
    }

    private boolean has(Mistake flaw) {
        return flaws.contains(flaw);
    }
}
