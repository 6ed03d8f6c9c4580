package org.rastergrade.family.polygon;

import java.util.List;
import java.util.function.Predicate;
import org.rastergrade.flaw.Trait;

/** The kinds of outline that a fill may overlook. */
final class FillTraits {
    static final String SLANTED = "slanted-edge";

    static final List<Trait> ALL = List.of(
            trait(
                    "horizontal-edge",
                    "polygons with a horizontal edge",
                    "Such an edge crosses no row: skip it before you divide by its height.",
                    outline -> outline.edges().stream().anyMatch(edge -> edge.dy() == 0)),
            trait(
                    "vertical-edge",
                    "polygons with a vertical edge",
                    "Such an edge has no slope dy/dx, but dx/dy is simply 0.",
                    outline -> outline.edges().stream().anyMatch(edge -> edge.dx() == 0 && edge.dy() != 0)),
            trait(
                    "not-closed",
                    "polygons whose last vertex is not on the row of their first",
                    "Check that the edge from the last back to the first is counted.",
                    outline -> outline.vertex(0).y()
                            != outline.vertex(outline.vertices().size() - 1).y()),
            trait(
                    "negative-coordinates",
                    "polygons with negative coordinates",
                    "Check where your bounds and tables start, and that a cast to int rounds toward zero.",
                    Outline::negative),
            trait("self-crossing", "outlines that cross themselves", FillFlaws.UNSORTED.hint(), Outline::selfCrossing),
            trait(
                    "convex-only",
                    "polygons with more than two crossings in a row",
                    FillFlaws.ONE_SPAN.hint(),
                    Outline::severalSpans),
            trait(
                    "degenerate-outline",
                    "outlines with a repeated vertex, or three in a line",
                    "They need no special treatment: every edge counts by the same rule.",
                    Outline::degenerate),
            trait("orientation", "clockwise outlines", "The direction of an edge must not matter.", Outline::clockwise),
            trait(
                    "orientation",
                    "anticlockwise outlines",
                    "The direction of an edge must not matter.",
                    outline -> !outline.clockwise()),
            trait(
                    SLANTED,
                    "polygons with a slanted edge",
                    "Work out by hand where such an edge crosses that row, and how you round it.",
                    outline -> outline.edges().stream().anyMatch(Edge::slanted)));

    private FillTraits() {}

    private static Trait trait(String id, String inputs, String hint, Predicate<Outline> test) {
        return new Trait(id, inputs, hint, input -> test.test(Outline.of(input)));
    }
}
