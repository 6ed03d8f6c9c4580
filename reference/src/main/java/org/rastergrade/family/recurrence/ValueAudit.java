package org.rastergrade.family.recurrence;

import java.util.List;
import org.rastergrade.algorithm.Walk;
import org.rastergrade.algorithm.Words;

/** Checks the parts of a recurrence one by one, against one scaling: its start, its two updates and its test. */
final class ValueAudit<R extends Recurrence> {
    final Scaling<R> scaling;
    final Tally start = new Tally();
    final Tally straight = new Tally();
    final Tally diagonal = new Tally();
    final Tally test = new Tally();
    final Tally ties = new Tally();

    ValueAudit(Scaling<R> scaling, List<Route<R>> routes) {
        this.scaling = scaling;
        routes.forEach(this::audit);
    }

    /** How much of the program this scaling accounts for. A test that is always inverted is accounted for. */
    double fit() {
        return start.share() + straight.share() + diagonal.share() + (test.never() ? 0.9 : test.always() ? 1 : 0);
    }

    static boolean close(double a, double b) {
        return Math.abs(a - b) <= Walk.EXACT;
    }

    private void audit(Route<R> route) {
        R recurrence = route.recurrence();
        double first = route.trace().decision(0);
        double wanted = scaling.value(recurrence, 0, 0);
        start.add(
                close(first, wanted),
                () -> "On " + route.where() + " your first decision value is " + Words.number(first) + "; it should be "
                        + scaling.startFormula() + " = " + Words.number(wanted) + ".");
        int diagonals = 0;
        for (int step = 0; step < route.known(); step++) {
            boolean move = route.moves().get(step);
            auditTest(route, step, move);
            if (step + 1 < route.known()) {
                auditUpdate(route, step, move, scaling.factor() * recurrence.change(step, diagonals, move));
            }
            diagonals += move ? 1 : 0;
        }
    }

    private void auditTest(Route<R> route, int step, boolean move) {
        double value = route.trace().decision(step);
        double standard = scaling.standard(route.recurrence(), value);
        // Where ties are free, the brink that matters is a value that was rounded to 0 and only looks like a tie.
        boolean tie = close(standard, 0);
        boolean brink = tie || (value == 0 && Math.abs(standard) <= 1);
        if (!brink || tie != route.recurrence().tiesAreFree()) {
            (brink ? ties : test)
                    .add(
                            move == (standard >= 0),
                            () -> "On " + route.where() + " your decision value at step " + (step + 1) + " is "
                                    + Words.number(value) + ", which calls for a " + name(!move)
                                    + " step, but you took a " + name(move) + " one.");
        }
    }

    private void auditUpdate(Route<R> route, int step, boolean move, double wanted) {
        double change = route.trace().decision(step + 1) - route.trace().decision(step);
        // An update cannot be seen in a value that was infinite already.
        if (!Double.isFinite(route.trace().decision(step))) {
            return;
        }
        (move ? diagonal : straight)
                .add(
                        close(change, wanted),
                        () -> "On " + route.where() + ", after the " + name(move) + " step "
                                + (step + 1) + ", your decision value changed by " + Words.number(change)
                                + "; it should change by "
                                + (move ? scaling.diagonalFormula() : scaling.straightFormula()) + " = "
                                + Words.number(wanted) + ".");
    }

    private static String name(boolean diagonal) {
        return diagonal ? "diagonal" : "straight";
    }
}
