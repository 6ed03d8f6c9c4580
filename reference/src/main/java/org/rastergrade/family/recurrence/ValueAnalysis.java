package org.rastergrade.family.recurrence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Diagnosis;

/** Names the faults of a recurrence from the decision values that a program reported. */
final class ValueAnalysis<R extends Recurrence> {
    /** What the value should change by, given the step, the diagonal steps before it, and the move. */
    private interface Update<R> {
        double change(R recurrence, int step, int diagonals, boolean move);
    }

    private final List<Route<R>> routes;
    private final List<Scaling<R>> scalings;

    ValueAnalysis(List<Route<R>> routes, List<Scaling<R>> scalings) {
        this.routes = routes;
        this.scalings = scalings;
    }

    List<Diagnosis> diagnose() {
        ValueAudit<R> audit = bestAudit(routes);
        List<Diagnosis> found = new ArrayList<>();
        if (!audit.straight.always() || !audit.diagonal.always() || !audit.test.always()) {
            Optional<List<Diagnosis>> shifted = shifted(audit);
            if (shifted.isPresent()) {
                return shifted.get();
            }
        }
        if (audit.test.never()) {
            found.add(new Diagnosis(
                    "branches-swapped",
                    audit.test.firstBreak() + " Every step goes the other way: your test is inverted."));
        }
        found.addAll(updates(audit));
        found.addAll(start(audit));
        if (audit.test.always() && !audit.ties.always()) {
            found.addAll(ties(audit));
        }
        if (found.isEmpty() && !audit.test.always()) {
            found.add(new Diagnosis(
                    "wrong-test",
                    audit.test.firstBreak() + " Your values are right, so look at what you compare them with."));
        }
        return found;
    }

    private ValueAudit<R> bestAudit(List<Route<R>> audited) {
        ValueAudit<R> best = new ValueAudit<>(scalings.get(0), audited);
        for (int i = 1; i < scalings.size() && best.fit() < 4; i++) {
            ValueAudit<R> audit = new ValueAudit<>(scalings.get(i), audited);
            best = audit.fit() > best.fit() ? audit : best;
        }
        return best;
    }

    /** Tries the idea that the values are sound but the pixels run one step behind or ahead of them. */
    private Optional<List<Diagnosis>> shifted(ValueAudit<R> unshifted) {
        for (boolean behind : new boolean[] {true, false}) {
            ValueAudit<R> audit =
                    bestAudit(routes.stream().map(route -> shift(route, behind)).toList());
            if (audit.test.always()
                    && audit.straight.always()
                    && audit.diagonal.always()
                    && (behind || !unshifted.test.always())) {
                String account = unshifted.test.always() ? firstWrongUpdate(unshifted) : unshifted.test.firstBreak();
                boolean early = behind
                        && routes.stream().anyMatch(route -> route.moves().get(0));
                List<Diagnosis> found = new ArrayList<>();
                found.add(
                        new Diagnosis(
                                "update-order",
                                account
                                        + (early
                                                ? " Each value that you report belongs to the next step: report it before you update it."
                                                : " Your pixels are one step out of line with your values: test, move both coordinates, and only then plot.")));
                if (behind && !early) {
                    found.addAll(start(audit));
                }
                return Optional.of(found);
            }
        }
        return updateBeforeTest(unshifted);
    }

    /** The values follow their own signs, but each move follows the value after the update. */
    private Optional<List<Diagnosis>> updateBeforeTest(ValueAudit<R> audit) {
        if (audit.test.always() || audit.test.never()) {
            return Optional.empty();
        }
        for (Route<R> route : routes) {
            for (int step = 0; step + 1 < route.known(); step++) {
                double next =
                        audit.scaling.standard(route.recurrence(), route.trace().decision(step + 1));
                if (next != 0 && route.moves().get(step) != (next > 0)) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(List.of(new Diagnosis(
                "update-order",
                audit.test.firstBreak()
                        + " Each move follows the next value: test the variable before you update it.")));
    }

    private Route<R> shift(Route<R> route, boolean behind) {
        List<Boolean> moves = new ArrayList<>(route.moves());
        if (behind) {
            moves.remove(0);
        } else {
            moves.add(0, route.recurrence().at(0, 0) >= 0);
        }
        return new Route<>(route.where(), route.recurrence(), moves, route.trace());
    }

    private static String firstWrongUpdate(ValueAudit<?> audit) {
        return (audit.straight.always() ? audit.diagonal : audit.straight).firstBreak();
    }

    private List<Diagnosis> updates(ValueAudit<R> audit) {
        if (audit.straight.always() && audit.diagonal.always()) {
            return List.of();
        }
        String account = firstWrongUpdate(audit);
        Diagnosis increment = new Diagnosis("wrong-increment", account + " Check each term of that update.");
        if (follows(audit, (recurrence, step, diagonals, move) -> recurrence.change(step, diagonals, !move))) {
            return List.of(new Diagnosis("branches-swapped", account + " Each branch has the other one's update."));
        }
        for (Slip slip : Slip.ALL) {
            if (follows(audit, slip::change)) {
                Diagnosis order = new Diagnosis("update-order", account + " " + slip.hint());
                // When one branch alone is off by a constant, a wrong constant gives the very same values.
                return audit.straight.always()
                        ? List.of(
                                order,
                                new Diagnosis(
                                        increment.id(),
                                        "If the order is as you meant it, then the constant in that update is wrong."))
                        : List.of(order);
            }
        }
        return List.of(increment);
    }

    private boolean follows(ValueAudit<R> audit, Update<R> update) {
        for (Route<R> route : routes) {
            int diagonals = 0;
            for (int step = 0; step + 1 < route.known(); step++) {
                boolean move = route.moves().get(step);
                double change = route.trace().decision(step + 1) - route.trace().decision(step);
                if (!ValueAudit.close(
                        change, audit.scaling.factor() * update.change(route.recurrence(), step, diagonals, move))) {
                    return false;
                }
                diagonals += move ? 1 : 0;
            }
        }
        return true;
    }

    private List<Diagnosis> start(ValueAudit<R> audit) {
        if (audit.start.always()) {
            return List.of();
        }
        String account = audit.start.firstBreak();
        Diagnosis initial = new Diagnosis("initial-decision", account + " Every later value inherits that difference.");
        boolean oneUpdateAhead = routes.stream()
                .allMatch(route ->
                        ValueAudit.close(route.trace().decision(0), audit.scaling.value(route.recurrence(), 1, 0)));
        return oneUpdateAhead
                ? List.of(
                        new Diagnosis(
                                "update-order",
                                account
                                        + " That is one update too far: if you update before you test, turn the two around."),
                        initial)
                : Stream.concat(Stream.of(initial), mixedScales(audit).stream()).toList();
    }

    /** A start that suits one scaling and updates that suit another: either of them may be the mistake. */
    private Optional<Diagnosis> mixedScales(ValueAudit<R> audit) {
        return scalings.stream()
                .filter(scaling -> scaling.factor() / audit.scaling.factor() > 1)
                .map(scaling -> new ValueAudit<>(scaling, routes))
                .filter(other -> other.start.always() && other.test.always() && !other.diagonal.always())
                .findFirst()
                .map(other -> new Diagnosis(
                        "wrong-increment",
                        "If that starting value is the one you meant, your updates are on too small a scale. "
                                + firstWrongUpdate(other)));
    }

    private List<Diagnosis> ties(ValueAudit<R> audit) {
        Diagnosis rule = new Diagnosis(
                "tie-rule", audit.ties.firstBreak() + " Look at which side of your comparison 0 falls on.");
        if (!routes.get(0).recurrence().tiesAreFree()) {
            return List.of(rule);
        }
        return List.of(
                rule,
                new Diagnosis(
                        "integer-division",
                        "Halving an odd number in integers drops a half, so a value of 0 is not always a tie in your program."
                                + " Double everything, or let the comparison make up for the lost half."));
    }
}
