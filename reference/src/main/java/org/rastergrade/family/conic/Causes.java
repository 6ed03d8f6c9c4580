package org.rastergrade.family.conic;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Words;
import org.rastergrade.family.recurrence.Route;

/** Particular mistakes that hide behind a wrong start or a wrong update. */
final class Causes {
    private Causes() {}

    static List<Diagnosis> sharpen(Diagnosis symptom, List<Route<Leg>> routes) {
        if (symptom.id().equals("wrong-increment") && routes.stream().allMatch(Causes::updatesExchanged)) {
            return List.of(
                    new Diagnosis("branches-swapped", symptom.message() + " Each branch has the other one's update."));
        }
        // A term that was simply left out gives the same start as one that was divided away.
        Optional<Diagnosis> division =
                symptom.id().equals("initial-decision") ? lostFraction(routes) : Optional.empty();
        return Stream.concat(division.stream(), Stream.of(symptom)).toList();
    }

    static Optional<Diagnosis> reportedLate(List<Route<Leg>> routes) {
        return routes.stream()
                .filter(route -> route.trace().decisionCount() > 1)
                .findFirst()
                .filter(first -> routes.stream().allMatch(Causes::oneStepAhead))
                .map(
                        route -> new Diagnosis(
                                "update-order",
                                "On " + route.where() + " your first decision value is "
                                        + Words.number(route.trace().decision(0))
                                        + ", which belongs to the second step. Report each value as you test it, before you update it."));
    }

    private static boolean oneStepAhead(Route<Leg> route) {
        int diagonals = 0;
        // The last value may be the first of the next region.
        for (int step = 0; step + 1 < route.trace().decisionCount(); step++) {
            diagonals += route.moves().get(step) ? 1 : 0;
            if (!ValueForm.anyAccepts(
                    route.recurrence().at(step + 1, diagonals), route.trace().decision(step))) {
                return false;
            }
        }
        return true;
    }

    /** An update in the wrong branch may read the other coordinate from either side of its step. */
    private static boolean updatesExchanged(Route<Leg> route) {
        Leg leg = route.recurrence();
        int diagonals = 0;
        for (int step = 0; step + 1 < route.trace().decisionCount(); step++) {
            boolean diagonal = route.moves().get(step);
            double change = leg.region().sign()
                    * (route.trace().decision(step + 1) - route.trace().decision(step));
            if (!ValueForm.anyAccepts(leg.change(step, diagonals, !diagonal), change)
                    && !ValueForm.anyAccepts(leg.change(step, diagonals - 1, !diagonal), change)) {
                return false;
            }
            diagonals += diagonal ? 1 : 0;
        }
        return true;
    }

    private static Optional<Diagnosis> lostFraction(List<Route<Leg>> routes) {
        List<Route<Leg>> started = routes.stream()
                .filter(route -> route.trace().decisionCount() > 0)
                .toList();
        if (!started.stream()
                .allMatch(route ->
                        route.recurrence().lostItsFraction(route.trace().decision(0)))) {
            return Optional.empty();
        }
        return started.stream()
                .filter(route ->
                        !ValueForm.anyAccepts(exactStart(route), route.trace().decision(0)))
                .findFirst()
                .map(
                        route -> new Diagnosis(
                                "integer-division",
                                "On " + route.where() + " your first decision value is "
                                        + Words.number(route.trace().decision(0)) + ", but F at that midpoint is "
                                        + Words.number(exactStart(route))
                                        + ". The term with the half or the quarter is missing: 1 / 2 and 1 / 4 are 0 in integers."));
    }

    private static double exactStart(Route<Leg> route) {
        return route.recurrence().region().sign() * route.recurrence().start();
    }
}
