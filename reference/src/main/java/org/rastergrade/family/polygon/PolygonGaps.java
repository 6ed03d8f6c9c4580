package org.rastergrade.family.polygon;

import java.util.List;
import java.util.function.Predicate;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Restriction;

/** The kinds of polygon that programs overlook. */
final class PolygonGaps {
    static final Mistake NEGATIVE_COORDINATES = Mistake.slip(
            "negative-coordinates",
            "polygons with negative coordinates are not handled",
            "Check where your bounds and tables start, and that a cast to int rounds toward zero.");
    private static final Mistake HORIZONTAL_EDGE = Mistake.slip(
            "horizontal-edge",
            "polygons with a horizontal edge are not handled",
            "Such an edge crosses no row, and has no height to divide by.");
    private static final Mistake VERTICAL_EDGE = Mistake.slip(
            "vertical-edge",
            "polygons with a vertical edge are not handled",
            "Such an edge has no slope dy/dx, and crosses each of its rows at the same x.");
    private static final Mistake DEGENERATE = Mistake.edge(
            "degenerate-outline",
            "outlines with a repeated vertex, or three in a line, are not handled",
            "They need no special treatment: every edge counts by the same rule.");
    private static final Mistake SELF_CROSSING = Mistake.gap(
            "self-crossing",
            "outlines that cross themselves are not handled",
            "Edges change places where they cross, so their order holds for one row only.");
    private static final Mistake SEVERAL_SPANS =
            FillMistakes.ONE_SPAN.or("polygons with more than two crossings in a row are not handled");
    private static final Mistake CLOCKWISE = Mistake.gap(
            "orientation", "clockwise outlines are not handled", "The direction of an edge must not matter.");
    private static final Mistake ANTICLOCKWISE = CLOCKWISE.or("anticlockwise outlines are not handled");

    private PolygonGaps() {}

    static List<Restriction> all() {
        return List.of(
                on(HORIZONTAL_EDGE, polygon -> polygon.edges().stream().anyMatch(edge -> edge.dy() == 0)),
                on(VERTICAL_EDGE, polygon -> polygon.edges().stream().anyMatch(PolygonEdge::vertical)),
                on(NEGATIVE_COORDINATES, Polygon::negative),
                on(DEGENERATE, Polygon::degenerate),
                on(SELF_CROSSING, Polygon::selfCrossing),
                on(SEVERAL_SPANS, Polygon::severalSpans),
                on(CLOCKWISE, polygon -> polygon.clockwise() || polygon.selfCrossing()),
                on(ANTICLOCKWISE, polygon -> !polygon.clockwise() || polygon.selfCrossing()));
    }

    private static Restriction on(Mistake mistake, Predicate<Polygon> kind) {
        return new Restriction.OnInputs(mistake, input -> kind.test(Polygon.of(input)));
    }
}
