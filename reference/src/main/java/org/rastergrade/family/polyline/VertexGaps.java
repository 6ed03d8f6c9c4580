package org.rastergrade.family.polyline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Restriction;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.family.line.LineGaps;
import org.rastergrade.family.line.Segment;
import org.rastergrade.family.thinline.SkippedLines;
import org.rastergrade.listing.DdaLine;
import org.rastergrade.spi.VertexListRasterizer;

/** The kinds of list, and of segment in a list, that programs overlook. */
record VertexGaps(Joining joining) {
    private static final Mistake EMPTY_LIST = Mistake.edge(
            "empty-list",
            "an empty list is not handled",
            "With no vertices there is nothing to read and nothing to draw.");
    private static final Mistake SINGLE_VERTEX = Mistake.edge(
            "single-vertex",
            "a single vertex is not handled",
            "One vertex makes no segment, but it is still drawn as one pixel.");
    private static final Mistake ODD_VERTEX = Mistake.slip(
            "odd-vertex",
            "lists of odd length are not handled",
            "A last vertex without a partner is ignored, and the pairs before it are drawn as usual.");
    private static final Mistake LONE_VERTEX = Mistake.edge(
            ODD_VERTEX.id(), "a list of one vertex is not handled", "It has no partner, and so draws nothing.");

    List<Restriction> restrictions() {
        List<Restriction> all = new ArrayList<>(lengths());
        for (Restriction restriction : LineGaps.of(Segment::of)) {
            // Nearly every list has a shallow segment, so that kind would excuse mistakes in joining them.
            if (restriction instanceof Restriction.OnInputs kind
                    && !kind.mistake().equals(LineGaps.SHALLOW_SLOPE)) {
                all.add(new Restriction.OnInputs(kind.mistake(), input -> hasSegment(input, kind.includes())));
            }
        }
        return all;
    }

    private List<Restriction.OnInputs> lengths() {
        Restriction.OnInputs empty = new Restriction.OnInputs(EMPTY_LIST, input -> count(input) == 0);
        if (joining == Joining.CHAIN) {
            return List.of(empty, new Restriction.OnInputs(SINGLE_VERTEX, input -> count(input) == 1));
        }
        return List.of(
                empty,
                new Restriction.OnInputs(LONE_VERTEX, input -> count(input) == 1),
                new Restriction.OnInputs(ODD_VERTEX, input -> count(input) % 2 == 1));
    }

    private static int count(Input input) {
        return Vertices.of(input).count();
    }

    private boolean hasSegment(Input input, Predicate<Input> kind) {
        return joining.segments(Vertices.of(input)).stream().anyMatch(segment -> kind.test(segment.input()));
    }

    List<WrongProgram> wrongPrograms() {
        List<WrongProgram> programs = new ArrayList<>(SkippedLines.programs(skipped -> drawing(skipped.negate())));
        for (Restriction.OnInputs kind : lengths()) {
            VertexListRasterizer failing = (xs, ys, out) -> {
                if (kind.includes().test(Input.of(xs, ys))) {
                    throw new IndexOutOfBoundsException(xs.length);
                }
                drawing(segment -> true).drawLines(xs, ys, out);
            };
            programs.add(kind.mistake().in(failing));
        }
        return programs;
    }

    private VertexListRasterizer drawing(Predicate<Segment> drawn) {
        return (xs, ys, out) -> {
            for (Segment segment : joining.segments(Vertices.of(xs, ys))) {
                if (drawn.test(segment)) {
                    new DdaLine().drawLine(segment.x0(), segment.y0(), segment.x1(), segment.y1(), out);
                }
            }
        };
    }
}
