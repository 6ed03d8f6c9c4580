package org.rastergrade.family.polyline;

import java.util.ArrayList;
import java.util.List;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.family.line.Segment;
import org.rastergrade.family.thinline.ThinLine;
import org.rastergrade.proof.Guide;
import org.rastergrade.spi.Plotter;
import org.rastergrade.spi.VertexListRasterizer;
import org.rastergrade.trace.Pixel;

/** Lines between vertices with any mixture of mistakes, which {@code thin} holds. */
record FlawedVertexList(Joining joining, ThinLine thin, Guide guide) implements VertexListRasterizer {
    private static final Mistake PAIRS_ONLY = Mistake.slip(
            "pairs-only",
            "the vertices are taken in pairs",
            "Each segment starts at the vertex where the one before it ended.");
    private static final Mistake PAIRS_JOINED = Mistake.slip(
            "pairs-joined",
            "each vertex is joined to the next",
            "Each vertex belongs to one segment only, so the next pair begins two places on.");
    private static final Mistake FAN = Mistake.slip(
            "start-not-advanced",
            "every segment starts at the first vertex",
            "The start of a segment must move through the list, as its end does.");
    private static final Mistake MIXED = Mistake.slip(
            "coordinates-mixed",
            "a segment's two x are taken as its start, and its two y as its end",
            "Check the order of the arguments that your line routine gets.");
    private static final Mistake CLOSED = Mistake.slip(
            "outline-closed",
            "the last vertex is joined to the first",
            "Nothing leads from the last vertex back to the first.");
    private static final Mistake FROM_ORIGIN = Mistake.slip(
            "starts-at-origin",
            "the first vertex is joined to (0,0)",
            "The first vertex has no vertex before it to be joined to.");
    private static final Mistake LAST_LOST = Mistake.slip(
            "segment-missing",
            "the last segment is left out",
            "Look at where your loop over the vertices starts and ends.");
    private static final Mistake FIRST_LOST = LAST_LOST.or("the first segment is left out");
    private static final Mistake READS_ON = Mistake.slip(
            "past-last-vertex",
            "the program fails after it has drawn the last segment",
            "A segment needs two vertices, so none starts at the last one: look at your loop's bounds.");

    static List<List<Mistake>> parts(Joining joining) {
        boolean chain = joining == Joining.CHAIN;
        return List.of(
                chain ? List.of(PAIRS_ONLY, FAN, MIXED) : List.of(PAIRS_JOINED, FAN, MIXED),
                chain
                        ? List.of(CLOSED, FROM_ORIGIN, LAST_LOST, FIRST_LOST, READS_ON)
                        : List.of(LAST_LOST, FIRST_LOST, READS_ON),
                ThinLine.END_MISTAKES,
                ThinLine.PATH_MISTAKES);
    }

    @Override
    public void drawLines(int[] xs, int[] ys, Plotter out) {
        Vertices vertices = Vertices.of(xs, ys);
        if (vertices.count() == 0) {
            return;
        }
        for (Pixel pixel : SegmentPixels.nearest(segments(vertices), thin, guide.drawn())) {
            out.plot(pixel.x(), pixel.y());
        }
        // A program that moves a pen plots the first vertex before any segment.
        if ((has(LAST_LOST) || has(FIRST_LOST)) && guide.drawn().contains(vertices.get(0))) {
            out.plot(xs[0], ys[0]);
        }
        if (has(READS_ON)) {
            throw new IndexOutOfBoundsException(vertices.count());
        }
    }

    private List<Segment> segments(Vertices vertices) {
        Pixel first = vertices.get(0);
        List<Segment> segments = new ArrayList<>();
        for (Segment segment : joined(vertices)) {
            if (has(FAN)) {
                segments.add(new Segment(first.x(), first.y(), segment.x1(), segment.y1()));
            } else {
                segments.add(
                        has(MIXED) ? new Segment(segment.x0(), segment.x1(), segment.y0(), segment.y1()) : segment);
            }
        }
        if (has(CLOSED)) {
            segments.add(vertices.segment(vertices.count() - 1, 0));
        }
        if (has(FROM_ORIGIN)) {
            segments.add(new Segment(0, 0, first.x(), first.y()));
        }
        if ((has(LAST_LOST) || has(FIRST_LOST)) && !segments.isEmpty()) {
            segments.remove(has(FIRST_LOST) ? 0 : segments.size() - 1);
        }
        return segments;
    }

    private List<Segment> joined(Vertices vertices) {
        if (has(PAIRS_JOINED) && vertices.count() > 1) {
            return Joining.CHAIN.segments(vertices);
        }
        return (has(PAIRS_ONLY) ? Joining.PAIRS : joining).segments(vertices);
    }

    private boolean has(Mistake flaw) {
        return thin.flaws().contains(flaw);
    }
}
