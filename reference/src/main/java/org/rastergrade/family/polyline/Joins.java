package org.rastergrade.family.polyline;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Words;
import org.rastergrade.family.line.Segment;

/** Which vertices a program joined, read from its drawing of vertices that lie well apart. */
record Joins(Observation observation, Vertices vertices, Joining joining) {
    /** The share of a segment's steps that must have a pixel near them. Wrong ends or rounding leave that many. */
    private static final double MOSTLY = 0.8;

    boolean drew(Segment segment) {
        long near = IntStream.rangeClosed(0, segment.major())
                .filter(along -> hasPixelNear(segment, along))
                .count();
        return near >= MOSTLY * (segment.major() + 1);
    }

    private boolean hasPixelNear(Segment segment, int along) {
        int below = along * segment.minor() / Math.max(1, segment.major());
        return IntStream.rangeClosed(below - 1, below + 1)
                .anyMatch(across -> segment.error(along, across) <= 1
                        && observation.drawn().contains(segment.pixel(along, across)));
    }

    private boolean joined(int from, int to) {
        return drew(vertices.segment(from, to));
    }

    boolean closed() {
        return joined(vertices.count() - 1, 0) && !joined(0, 2);
    }

    /** A mistake that leaves a list of two vertices as it should be, or only draws its segment twice. */
    Optional<Diagnosis> wrongPartners() {
        if (joined(0, 2) && joined(0, 3)) {
            return say(
                    "start-not-advanced",
                    "you draw " + vertices.segment(0, 2) + " and " + vertices.segment(0, 3)
                            + ". The start of a segment must move through the list, as its end does.");
        }
        if (joining == Joining.PAIRS && joined(1, 2)) {
            return say(
                    "pairs-joined",
                    "you also draw " + vertices.segment(1, 2)
                            + ". Each vertex belongs to one segment only, so the next pair begins two places on.");
        }
        if (joining == Joining.CHAIN && joined(0, 1) && !joined(1, 2) && joined(2, 3)) {
            return say(
                    "pairs-only",
                    "you leave out " + vertices.segment(1, 2)
                            + ". Each segment starts at the vertex where the one before it ended.");
        }
        return closed()
                ? say(
                        "outline-closed",
                        "you also draw " + vertices.segment(vertices.count() - 1, 0)
                                + ". Nothing leads from the last vertex back to the first.")
                : Optional.empty();
    }

    /** A mistake that may spoil a list of two vertices too. */
    Optional<Diagnosis> wrongSegments() {
        Segment first = vertices.segment(0, 1);
        Segment fromOrigin = new Segment(0, 0, first.x0(), first.y0());
        Segment mixed = new Segment(first.x0(), first.x1(), first.y0(), first.y1());
        if (drew(fromOrigin)) {
            return say(
                    "starts-at-origin",
                    "you also draw " + fromOrigin + ". The first vertex has no vertex before it to be joined to.");
        }
        if (drew(mixed)) {
            return say(
                    "coordinates-mixed",
                    "you draw " + mixed + " instead of " + first
                            + ". Check the order of the arguments that your line routine gets.");
        }
        List<Segment> owed = joining.segments(vertices);
        List<Segment> absent = owed.stream().filter(segment -> !drew(segment)).toList();
        // A poor line routine strays from some segments, but it does start on them.
        boolean skipped = !absent.isEmpty()
                && absent.size() < owed.size()
                && absent.stream().noneMatch(this::began);
        return skipped
                        && observation.returned()
                        && wrongPartners().filter(each -> !closed()).isEmpty()
                ? say(
                        "segment-missing",
                        "you leave out " + absent.get(0) + ". These " + vertices.count() + " vertices make "
                                + Words.count(owed.size(), "segment") + ": look at where your loop starts and ends.")
                : Optional.empty();
    }

    private boolean began(Segment segment) {
        return IntStream.rangeClosed(0, 3)
                .anyMatch(across -> observation.drawn().contains(segment.pixel(3, across)));
    }

    private Optional<Diagnosis> say(String id, String rest) {
        return Optional.of(new Diagnosis(id, "On " + observation.where() + " " + rest));
    }
}
