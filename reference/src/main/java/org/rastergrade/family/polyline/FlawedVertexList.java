package org.rastergrade.family.polyline;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.family.line.PlainLines;
import org.rastergrade.family.line.Segment;
import org.rastergrade.listing.DdaLine;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;
import org.rastergrade.spi.VertexListRasterizer;

/** A program that picks its segments in one way and draws them in another, either of which may be wrong. */
record FlawedVertexList(Function<Vertices, List<Segment>> picker, LineRasterizer line) implements VertexListRasterizer {
    static List<WrongProgram> mistakes(Joining joining) {
        List<WrongProgram> all = new ArrayList<>(joining == Joining.CHAIN ? ofChains() : ofPairs());
        all.add(picking(
                "segment-missing",
                "the last segment is left out",
                vertices -> vertices.count() < 2
                        ? joining.segments(vertices)
                        : joining.segments(vertices.first(vertices.count() - joining.stride))));
        all.add(picking("empty-list", "the first vertex is read before the length is checked", vertices -> {
            Objects.checkIndex(0, vertices.count());
            return joining.segments(vertices);
        }));
        for (WrongProgram mistake : PlainLines.wrongPrograms()) {
            all.add(new WrongProgram(
                    mistake.id(),
                    mistake.description(),
                    mistake.hint(),
                    new FlawedVertexList(joining::segments, (LineRasterizer) mistake.program())));
        }
        return all;
    }

    private static List<WrongProgram> ofChains() {
        return List.of(
                picking(
                        "outline-closed",
                        "the last vertex is joined to the first",
                        vertices -> each(vertices, 1, i -> vertices.segment(i, (i + 1) % vertices.count()))),
                picking(
                        "start-not-advanced",
                        "every segment starts at the first vertex",
                        vertices -> each(vertices, 1, i -> vertices.segment(0, i))),
                picking("pairs-only", "the vertices are taken in pairs", Joining.PAIRS::segments),
                picking(
                        "single-vertex",
                        "a single vertex draws nothing",
                        vertices -> vertices.count() == 1 ? List.of() : Joining.CHAIN.segments(vertices)));
    }

    private static List<WrongProgram> ofPairs() {
        return List.of(
                picking("pairs-joined", "each vertex is joined to the next", Joining.CHAIN::segments),
                picking(
                        "odd-vertex",
                        "a vertex without a partner is plotted",
                        vertices -> each(vertices, 2, i -> vertices.segment(i, Math.min(i + 1, vertices.count() - 1)))),
                picking(
                        "odd-vertex",
                        "the partner of an odd last vertex is read",
                        vertices -> each(vertices, 2, i -> vertices.segment(i, i + 1))));
    }

    private static List<Segment> each(Vertices vertices, int stride, IntFunction<Segment> segment) {
        return IntStream.iterate(0, i -> i < vertices.count(), i -> i + stride)
                .mapToObj(segment)
                .toList();
    }

    private static WrongProgram picking(String id, String description, Function<Vertices, List<Segment>> picker) {
        return new WrongProgram(id, description, "", new FlawedVertexList(picker, new DdaLine()));
    }

    @Override
    public void drawLines(int[] xs, int[] ys, Plotter out) {
        for (Segment segment : picker.apply(Vertices.of(xs, ys))) {
            line.drawLine(segment.x0(), segment.y0(), segment.x1(), segment.y1(), out);
        }
    }
}
