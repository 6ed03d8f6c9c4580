package org.rastergrade.algorithm;

import java.util.List;
import java.util.Optional;

/** Notices decision values that are absent, too few or too many. */
public final class DecisionCounts {
    private DecisionCounts() {}

    public static Optional<Diagnosis> diagnose(Evidence evidence) {
        List<Observation> stepping = evidence.matching(each ->
                each.returned() && each.walk().length() > 0 && each.drawn().size() > 1);
        if (!evidence.decisionsMarked() || stepping.isEmpty()) {
            return Optional.empty();
        }
        if (evidence.first(each -> each.trace().decisionCount() > 0).isEmpty()) {
            return Optional.of(new Diagnosis(
                    "no-decisions",
                    "Your program never calls out.decision, so it earns no marks for the decision variable."
                            + " Report its value once per step, just before you test it."));
        }
        return stepping.stream()
                .filter(each -> each.pixelsRight() && !each.passed())
                .filter(DecisionCounts::miscounted)
                .findFirst()
                .map(DecisionCounts::explain);
    }

    private static boolean miscounted(Observation observation) {
        int surplus = observation.trace().decisionCount() - observation.walk().length();
        return surplus < 0 || surplus > 1;
    }

    private static Diagnosis explain(Observation observation) {
        return new Diagnosis(
                observation.trace().decisionCount() == 0 ? "no-decisions" : "decision-count",
                "On " + observation.where() + " your pixels are right, but you reported "
                        + Words.count(observation.trace().decisionCount(), "decision value") + " for "
                        + Words.count(observation.walk().length(), "step")
                        + ". Call out.decision once per step, on every branch and in every special case.");
    }
}
