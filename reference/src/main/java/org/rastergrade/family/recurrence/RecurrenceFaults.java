package org.rastergrade.family.recurrence;

import java.util.List;
import java.util.Optional;
import org.rastergrade.algorithm.Diagnosis;

/** Diagnoses a recurrence from its values where a program reports them, and from its pixels where it does not. */
public final class RecurrenceFaults {
    private RecurrenceFaults() {}

    /**
     * Names what is wrong with the start, the updates, the test and their order.
     *
     * @param routes runs of one and the same piece of the program, such as its shallow lines
     * @param scalings the accepted ways to hold the variable, the usual one first
     * @param wrongPixels a sentence about wrong pixels among those runs, if there were any
     */
    public static <R extends Recurrence> List<Diagnosis> diagnose(
            List<Route<R>> routes, List<Scaling<R>> scalings, Optional<String> wrongPixels) {
        List<Route<R>> stepping =
                routes.stream().filter(route -> !route.moves().isEmpty()).toList();
        List<Route<R>> reporting =
                stepping.stream().filter(RecurrenceFaults::reportsEachStep).toList();
        if (2 * reporting.size() > stepping.size()) {
            return new ValueAnalysis<>(reporting, scalings).diagnose();
        }
        return stepping.isEmpty()
                ? List.of()
                : wrongPixels.map(new RouteAnalysis<>(stepping)::diagnose).orElse(List.of());
    }

    // Values that come twice per step, or on one branch only, cannot be paired with the moves.
    private static boolean reportsEachStep(Route<?> route) {
        int surplus = route.trace().decisionCount() - route.moves().size();
        return route.trace().decisionCount() > 0
                && surplus >= -1
                && (surplus <= 3 || !route.trace().ending().returned());
    }
}
