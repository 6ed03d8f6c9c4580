package org.rastergrade.input.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Convention;
import org.rastergrade.algorithm.Marker;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Walk;
import org.rastergrade.algorithm.Words;
import org.rastergrade.support.document.Node;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Recorder;
import org.rastergrade.trace.Trace;

/** A case's {@code expect}: a table from a textbook, which must agree with the reference as far as it goes. */
final class Expectation {
    static final List<String> KEYS = List.of("pixels", "vertices", "decisions");

    private static final double MAX_VALUE = 1e18;

    private final Node node;
    private final Optional<double[]> decisions;

    Expectation(Node node) {
        this.node = node.withKeys(KEYS);
        decisions = node.get("decisions")
                .map(list -> list.items().stream()
                        .mapToDouble(value -> value.real(-MAX_VALUE, MAX_VALUE))
                        .toArray());
    }

    /** The expectation as a trace, where it is all that is known of the solution. */
    Trace trace() {
        Recorder recorder = new Recorder(Integer.MAX_VALUE);
        for (Node vertex : node.get("vertices").map(Node::items).orElse(List.of())) {
            List<Node> parts = vertex.items(2, 2, "[x, y]");
            recorder.vertex(
                    parts.get(0).real(-MAX_VALUE, MAX_VALUE), parts.get(1).real(-MAX_VALUE, MAX_VALUE));
        }
        for (Node pixel : node.has("vertices") && !node.has("pixels")
                ? List.<Node>of()
                : node.require("pixels").items()) {
            List<Node> parts = pixel.items(2, 4, "[x, y], [x, y, intensity] or [x, y, intensity, colour]");
            recorder.color(parts.size() > 3 ? (int) parts.get(3).whole(0, 0xFFFFFF) : 0);
            recorder.plot(
                    coordinate(parts.get(0)),
                    coordinate(parts.get(1)),
                    parts.size() > 2 ? parts.get(2).real(0, 1) : 1);
        }
        return recorder.finish(Ending.RETURNED).withDecisions(decisions.orElse(new double[0]));
    }

    private static int coordinate(Node value) {
        return (int) value.whole(Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    /** Passes when some accepted program gives these values. Otherwise it says where the nearest one differs. */
    void check(Algorithm algorithm, @Nullable Convention pinned, Problem problem) {
        List<Convention> accepted = pinned == null ? algorithm.conventions() : List.of(pinned);
        if (decisions.isPresent() && accepted.isEmpty()) {
            throw node.require("decisions").error("this algorithm has no decision variable; remove 'decisions'");
        }
        List<Trace> paths = new ArrayList<>();
        accepted.forEach(convention -> paths.add(problem.run(convention.solution())));
        if (pinned == null) {
            paths.add(problem.reference());
            algorithm.variants().values().forEach(variant -> paths.add(problem.run(variant)));
        }
        List<Trace> listed = node.has("pixels") || node.has("vertices")
                ? pathsThroughPixels(algorithm, pinned, problem, paths)
                : paths;
        decisions.ifPresent(values -> checkDecisions(algorithm, accepted, pinned != null, problem, listed, values));
    }

    /** The list itself where it is a whole drawing, and otherwise the whole drawings of which it is a part. */
    private List<Trace> pathsThroughPixels(
            Algorithm algorithm, @Nullable Convention pinned, Problem problem, List<Trace> correct) {
        Trace listed = trace();
        Observation seen = new Marker(algorithm, pinned, true, false).mark(problem, listed);
        if (seen.passed()) {
            return List.of(listed);
        }
        if (node.has("vertices")) {
            throw node.require("vertices")
                    .error("'vertices' disagrees with the reference: on " + seen.where() + " the list "
                            + Words.outcome(seen));
        }
        List<Trace> wholes = correct.stream()
                .filter(whole -> listed.picture()
                        .differences(whole.picture(), algorithm.tolerance())
                        .isEmpty())
                .filter(whole -> TablePart.isPublishable(problem, listed.pixels(), whole.pixels()))
                .toList();
        if (wholes.isEmpty()) {
            throw node.require("pixels")
                    .error("'pixels' disagrees with the reference: on " + seen.where() + " the list "
                            + Words.outcome(seen)
                            + ". It may be the whole figure, its first steps, or one octant or quadrant");
        }
        return wholes;
    }

    private void checkDecisions(
            Algorithm algorithm,
            List<Convention> accepted,
            boolean pinned,
            Problem problem,
            List<Trace> paths,
            double[] values) {
        List<Observation> readings = accepted.stream()
                .flatMap(convention -> paths.stream()
                        .map(path -> new Marker(algorithm, convention, pinned, true)
                                .mark(problem, path.withDecisions(values))))
                .toList();
        if (readings.stream().noneMatch(each -> each.passed() || givesFirstSteps(each))) {
            Observation nearest = readings.stream()
                    .reduce((best, next) -> next.decisionCredit() > best.decisionCredit() ? next : best)
                    .orElseThrow();
            Walk walk = nearest.walk();
            int step = walk.firstDifference(nearest.trace()).orElse(0);
            String difference = step < values.length && step < walk.length()
                    ? "value " + (step + 1) + " is " + Words.number(values[step]) + " but should be "
                            + Words.number(walk.expected(step))
                    : "it has " + Words.count(values.length, "value") + " for " + Words.count(walk.length(), "step");
            List<String> right = IntStream.range(0, Math.min(walk.length(), 40))
                    .mapToObj(index -> Words.number(walk.expected(index)))
                    .toList();
            throw node.require("decisions")
                    .error("'decisions' disagrees with the reference on " + nearest.where() + ": " + difference
                            + ". The reference gives " + right);
        }
    }

    private static boolean givesFirstSteps(Observation reading) {
        int given = reading.trace().decisionCount();
        return given > 0
                && given < reading.walk().length()
                && reading.walk().firstDifference(reading.trace()).equals(OptionalInt.of(given));
    }
}
