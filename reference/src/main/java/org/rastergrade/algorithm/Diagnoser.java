package org.rastergrade.algorithm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.rastergrade.trace.Ending;

/** Puts an algorithm's own diagnoses together with those that hold for any algorithm. */
public final class Diagnoser {
    public static final int MOST = 3;

    private Diagnoser() {}

    /** At most three, the most important first. There is at least one when anything failed. */
    public static List<Diagnosis> diagnose(Algorithm algorithm, Evidence evidence) {
        List<Observation> failed = evidence.failed();
        if (failed.isEmpty()) {
            return List.of();
        }
        Map<String, Diagnosis> found = new LinkedHashMap<>();
        Consumer<Diagnosis> add = diagnosis -> found.putIfAbsent(diagnosis.id(), diagnosis);
        ending(
                        evidence,
                        Ending.Kind.REFUSED,
                        "refused-call",
                        "A rasterizer needs only arithmetic, collections and the plotter.")
                .ifPresent(add);
        ending(evidence, Ending.Kind.STALLED, "stalled", "Look for a library call that is given an enormous value.")
                .ifPresent(add);
        ending(evidence, Ending.Kind.MEMORY_LIMIT, "too-much-memory", "Pass each pixel to the plotter as you find it.")
                .ifPresent(add);
        if (evidence.first(each -> each.trace().plotCount() > 0).isPresent()) {
            algorithm.diagnose(evidence).forEach(add);
        } else if (evidence.first(each -> !each.returned()).isEmpty()) {
            return List.of(new Diagnosis(
                    "draws-nothing", "Your program never calls plot. Pass every pixel of the shape to out.plot."));
        }
        if (!found.containsKey("zero-length") && !found.containsKey("zero-radius")) {
            evidence.first(each -> each.trace().ending().ranAway())
                    .map(Diagnoser::neverEnds)
                    .ifPresent(add);
        }
        if (found.isEmpty()) {
            ending(evidence, Ending.Kind.THREW, "exception", "Follow that input by hand up to that line.")
                    .ifPresent(add);
        }
        DecisionCounts.diagnose(evidence).ifPresent(add);
        if (found.isEmpty()) {
            Observation first = evidence.first(each -> !each.pixelsRight()).orElse(failed.get(0));
            add.accept(new Diagnosis(first.pixelsRight() ? "wrong-decisions" : "wrong-pixels", Words.sentence(first)));
        }
        return found.values().stream().limit(MOST).toList();
    }

    public static Diagnosis neverEnds(Observation observation) {
        return new Diagnosis(
                "never-ends",
                Words.sentence(observation)
                        + " Check that every pass of the loop, or every recursive call, moves toward its end, and cannot step past it.");
    }

    private static Optional<Diagnosis> ending(Evidence evidence, Ending.Kind kind, String id, String hint) {
        return evidence.first(each -> each.trace().ending().kind() == kind)
                .map(observation -> new Diagnosis(id, Words.sentence(observation) + " " + hint));
    }
}
