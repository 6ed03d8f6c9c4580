package org.rastergrade.family.clip;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Drawing;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Model;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Restriction;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.family.line.Segment;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Trace;
import org.rastergrade.trace.Vertex;

/** Sutherland-Hodgman, with the window's edges in any order. */
record PolygonClipAlgorithm(String id, Object solution) implements ClipAlgorithm {
    private static final Mistake OPEN = Mistake.slip(
            "not-closed",
            "the edge from the last vertex back to the first is left out",
            "A polygon has as many edges as vertices.");
    private static final Mistake NO_ENTRY = Mistake.slip(
            "crossing-missing",
            "an edge that enters the window adds no crossing",
            "Of the four cases of an edge, two add the crossing.");
    private static final Mistake NO_EXIT = NO_ENTRY.or("an edge that leaves the window adds no crossing");
    private static final Mistake AS_LINES = Mistake.gap(
            "clipped-as-lines",
            "each edge is clipped by itself, so the window's corners are never added",
            "Clip the whole polygon to one edge of the window, and hand the result on to the next.");
    private static final Mistake OVERFLOW = Mistake.slip(
            "array-overflow",
            "the result outgrows the array that holds it",
            "Each edge of the window can add vertices.");
    private static final Mistake SIDE_MISSING = Mistake.slip(
            "window-edge-missing",
            "one edge of the window does not clip",
            "Check that each of the four is used, with its own bound.");
    private static final Mistake NOTHING_LEFT = Mistake.edge(
            "nothing-visible",
            "polygons that lie wholly outside are not handled",
            "A stage may be handed no vertices at all.");
    private static final Mistake UPRIGHT = Mistake.slip(
            "parallel-line",
            "polygons with a level or vertical edge are not handled",
            "Find a crossing without dividing by the slope, or by dx of a vertical edge.");
    private static final Mistake CLOCKWISE = Mistake.gap(
            "orientation", "clockwise outlines are not handled", "The direction of an edge must not matter.");
    private static final int UNLIMITED = Integer.MAX_VALUE;

    /** What a stage leaves out. Without the closing edge, it may lose one of that edge's ends too. */
    private enum Omission {
        NONE,
        CLOSING_EDGE,
        CLOSING_EDGE_AND_FIRST,
        CLOSING_EDGE_AND_LAST,
        ENTRIES,
        EXITS
    }

    @Override
    public Shape shape() {
        return new PolygonClipShape();
    }

    @Override
    public boolean verticesRight(Problem problem, Trace drawn) {
        return drawn.vertices().equals(problem.reference().vertices())
                || Outlines.samePolygon(drawn.vertices(), problem.reference().vertices());
    }

    @Override
    public Map<String, Object> variants() {
        Map<String, Object> variants = new TreeMap<>(ClipAlgorithm.super.variants());
        for (List<Window.Side> order : Cut.orders()) {
            variants.put("edges in the order " + order, clipper(order, Cut.EXACT, Omission.NONE, input -> UNLIMITED));
        }
        return variants;
    }

    @Override
    public List<Restriction> restrictions() {
        return List.of(
                new Restriction.OnInputs(
                        NOTHING_LEFT,
                        input -> shape().run(solution, input).vertices().isEmpty()),
                new Restriction.OnInputs(
                        UPRIGHT, input -> sumOverEdges(input, (from, to) -> from.x() == to.x() ? 1 : 0) > 0),
                new Restriction.OnInputs(
                        UPRIGHT, input -> sumOverEdges(input, (from, to) -> from.y() == to.y() ? 1 : 0) > 0),
                new Restriction.OnInputs(
                        CLOCKWISE,
                        input -> sumOverEdges(input, (from, to) -> (to.x() - from.x()) * (to.y() + from.y())) > 0));
    }

    private static double sumOverEdges(Input input, ToDoubleBiFunction<Vertex, Vertex> term) {
        List<Vertex> polygon = PolygonClipShape.polygon(input);
        return IntStream.range(0, polygon.size())
                .mapToDouble(i -> term.applyAsDouble(polygon.get(i), polygon.get((i + 1) % polygon.size())))
                .sum();
    }

    @Override
    public List<Model> models() {
        Map<Mistake, List<Drawing>> flaws = new LinkedHashMap<>();
        BiConsumer<Mistake, Drawing> add = (mistake, clipper) ->
                flaws.computeIfAbsent(mistake, key -> new ArrayList<>()).add(clipper);
        for (List<Window.Side> order : Cut.orders()) {
            for (Omission omission :
                    List.of(Omission.CLOSING_EDGE_AND_FIRST, Omission.CLOSING_EDGE_AND_LAST, Omission.CLOSING_EDGE)) {
                add.accept(OPEN, clipper(order, Cut.EXACT, omission, input -> UNLIMITED));
            }
            add.accept(NO_ENTRY, clipper(order, Cut.EXACT, Omission.ENTRIES, input -> UNLIMITED));
            add.accept(NO_EXIT, clipper(order, Cut.EXACT, Omission.EXITS, input -> UNLIMITED));
            add.accept(Cut.TRUNCATION, clipper(order, Cut.WHOLE_QUOTIENT, Omission.NONE, input -> UNLIMITED));
            add.accept(Cut.TRUNCATION, clipper(order, Cut.TRUNCATED, Omission.NONE, input -> UNLIMITED));
            add.accept(Cut.ROUNDING, clipper(order, Cut.ROUNDED, Omission.NONE, input -> UNLIMITED));
            add.accept(
                    OVERFLOW,
                    clipper(
                            order,
                            Cut.EXACT,
                            Omission.NONE,
                            input -> PolygonClipShape.polygon(input).size()));
        }
        for (Window.Side skipped : Window.Side.values()) {
            List<Window.Side> others =
                    Window.SIDES.stream().filter(side -> side != skipped).toList();
            flaws.put(
                    SIDE_MISSING.or("the window's " + skipped.name().toLowerCase(Locale.ROOT) + " edge does not clip"),
                    List.of(clipper(others, Cut.EXACT, Omission.NONE, input -> UNLIMITED)));
        }
        add.accept(AS_LINES, PolygonClipAlgorithm::clipAsLines);
        return List.of(new ClipModel(flaws, Outlines::samePolygon));
    }

    private static Drawing clipper(List<Window.Side> order, Cut cut, Omission omission, ToIntFunction<Input> room) {
        return (input, out) -> {
            List<Vertex> polygon = PolygonClipShape.polygon(input);
            for (Window.Side side : order) {
                polygon = stage(polygon, PolygonClipShape.window(input), side, cut, omission);
                if (polygon.size() > room.applyAsInt(input)) {
                    throw new ArrayIndexOutOfBoundsException(polygon.size());
                }
            }
            polygon.forEach(vertex -> out.vertex(vertex.x(), vertex.y()));
        };
    }

    private static List<Vertex> stage(
            List<Vertex> polygon, Window window, Window.Side side, Cut cut, Omission omission) {
        List<Vertex> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            Vertex from = polygon.get(i);
            Vertex to = polygon.get((i + 1) % polygon.size());
            boolean isLast = i == polygon.size() - 1;
            boolean inside = window.depth(from, side) >= 0;
            if (inside
                    && !(omission == Omission.CLOSING_EDGE_AND_FIRST && i == 0)
                    && !(omission == Omission.CLOSING_EDGE_AND_LAST && isLast)) {
                kept.add(from);
            }
            boolean addsCrossing = switch (omission) {
                case NONE -> true;
                case ENTRIES -> inside;
                case EXITS -> !inside;
                default -> !isLast;
            };
            if (inside != (window.depth(to, side) >= 0) && addsCrossing) {
                kept.add(cut.crossing(from, to, window, side));
            }
        }
        return kept;
    }

    private static void clipAsLines(Input input, Plotter out) {
        List<Vertex> polygon = PolygonClipShape.polygon(input);
        for (int i = 0; i < polygon.size(); i++) {
            Vertex from = polygon.get(i);
            Vertex to = polygon.get((i + 1) % polygon.size());
            Segment edge = new Segment((int) from.x(), (int) from.y(), (int) to.x(), (int) to.y());
            new WindowedLine(edge, PolygonClipShape.window(input))
                    .clipped()
                    .vertices()
                    .forEach(end -> out.vertex(end.x(), end.y()));
        }
    }
}
