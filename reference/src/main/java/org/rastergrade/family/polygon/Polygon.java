package org.rastergrade.family.polygon;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Input;
import org.rastergrade.trace.Pixel;

/** A closed chain of vertices, and the kinds of polygon that it is. */
record Polygon(List<Pixel> vertices) {
    static Polygon of(Input input) {
        return new Polygon(input.points(PolygonShape.VERTICES));
    }

    static Polygon of(int[] xs, int[] ys) {
        return new Polygon(Pixel.zip(xs, ys));
    }

    /** From x, y, x, y and so on. */
    static Polygon through(int... coordinates) {
        return new Polygon(IntStream.range(0, coordinates.length / 2)
                .mapToObj(i -> new Pixel(coordinates[2 * i], coordinates[2 * i + 1]))
                .toList());
    }

    Input input() {
        return Input.of(Pixel.xs(vertices), Pixel.ys(vertices));
    }

    List<PolygonEdge> edges() {
        return IntStream.range(0, vertices.size())
                .mapToObj(i -> new PolygonEdge(vertex(i), vertex(i + 1)))
                .toList();
    }

    Pixel vertex(int index) {
        return vertices.get(index % vertices.size());
    }

    Polygon moved(int dx, int dy) {
        return new Polygon(vertices.stream()
                .map(each -> new Pixel(each.x() + dx, each.y() + dy))
                .toList());
    }

    Polygon reversed() {
        List<Pixel> reversed = new ArrayList<>(vertices);
        Collections.reverse(reversed);
        return new Polygon(reversed);
    }

    IntSummaryStatistics xs() {
        return vertices.stream().mapToInt(Pixel::x).summaryStatistics();
    }

    IntSummaryStatistics ys() {
        return vertices.stream().mapToInt(Pixel::y).summaryStatistics();
    }

    /** The number of pixels in the smallest box around it. */
    int boxArea() {
        return (xs().getMax() - xs().getMin() + 1) * (ys().getMax() - ys().getMin() + 1);
    }

    Set<Pixel> doubtful() {
        return edges().stream().flatMap(PolygonEdge::doubtful).collect(toSet());
    }

    boolean negative() {
        return xs().getMin() < 0 || ys().getMin() < 0;
    }

    boolean clockwise() {
        return edges().stream()
                        .mapToLong(edge ->
                                (long) edge.dx() * (edge.from().y() + edge.to().y()))
                        .sum()
                > 0;
    }

    boolean selfCrossing() {
        List<PolygonEdge> edges = edges();
        return edges.stream().anyMatch(edge -> edges.stream().anyMatch(edge::crosses));
    }

    /** Whether a vertex is repeated, or in line with its neighbours. */
    boolean degenerate() {
        return turns().anyMatch(turn -> turn == 0) || Set.copyOf(vertices).size() < vertices.size();
    }

    boolean concave() {
        return turns().anyMatch(turn -> turn > 0) && turns().anyMatch(turn -> turn < 0);
    }

    /** Whether some row crosses more than two edges. */
    boolean severalSpans() {
        List<PolygonEdge> edges = edges();
        return vertices.stream()
                .anyMatch(at -> edges.stream()
                                .filter(edge -> edge.lower().y() <= at.y()
                                        && at.y() < edge.upper().y())
                                .count()
                        > 2);
    }

    private IntStream turns() {
        return IntStream.range(0, vertices.size())
                .map(i -> new PolygonEdge(vertex(i), vertex(i + 1)).side(vertex(i + 2)));
    }
}
