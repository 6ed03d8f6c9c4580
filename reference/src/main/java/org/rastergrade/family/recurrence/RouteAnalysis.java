package org.rastergrade.family.recurrence;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.rastergrade.algorithm.Diagnosis;

/** Names the fault of a recurrence from pixels alone, by finding one change to it that takes the same steps. */
final class RouteAnalysis<R extends Recurrence> {
    private static final int MAX_COEFFICIENT = 6;

    private interface Update {
        double change(Recurrence recurrence, int step, int diagonals, boolean move);
    }

    /** A recurrence with a fault. The pixels show each move {@code lag} steps late. */
    private record Model(ToDoubleFunction<Recurrence> start, Update update, boolean inverted, int lag) {}

    private static final ToDoubleFunction<Recurrence> START = Recurrence::start;
    private static final Update UPDATE = Recurrence::change;

    private final List<Route<R>> routes;

    RouteAnalysis(List<Route<R>> routes) {
        this.routes = routes;
    }

    /** Each message opens with {@code account}, which says what was seen. */
    List<Diagnosis> diagnose(String account) {
        boolean tiesAreFree = routes.get(0).recurrence().tiesAreFree();
        if (explains(new Model(START, UPDATE, false, 0), true)) {
            return List.of();
        }
        if (tiesAreFree ? explains(new Model(each -> each.start() + 1, UPDATE, false, 0), true) : fits(START, UPDATE)) {
            return named(
                    "tie-rule",
                    account,
                    "It goes wrong only where the decision value is on the brink: look at which side of your comparison 0 falls on.");
        }
        if (fits(new Model(START, UPDATE, true, 0))
                || fits(START, (each, step, diagonals, move) -> each.change(step, diagonals, !move))) {
            return named(
                    "branches-swapped",
                    account,
                    "That is the path of a program whose two branches have changed places.");
        }
        if (fits(new Model(START, UPDATE, false, 1)) || fits(new Model(START, UPDATE, false, -1))) {
            return named(
                    "update-order",
                    account,
                    "Your pixels are one step out of line: test, move both coordinates, and only then plot.");
        }
        for (Slip slip : Slip.ALL) {
            if (fits(START, slip::change)) {
                return named("update-order", account, slip.hint());
            }
        }
        if (wrongStartFits()) {
            return named(
                    "initial-decision",
                    account,
                    "That is the path of a decision variable that starts from the wrong value.");
        }
        for (boolean branch : new boolean[] {true, false}) {
            if (wrongUpdateFits(branch)) {
                return named(
                        "wrong-increment",
                        account,
                        "That is the path of a wrong term in the update after a " + (branch ? "diagonal" : "straight")
                                + " step.");
            }
        }
        return List.of();
    }

    private static List<Diagnosis> named(String id, String account, String hint) {
        return List.of(new Diagnosis(id, account + " " + hint));
    }

    private boolean wrongStartFits() {
        int terms = routes.get(0).recurrence().startTerms().length;
        return anyCoefficients(
                new int[terms], 0, by -> fits(each -> each.start() + dot(by, each.startTerms()), UPDATE));
    }

    private boolean wrongUpdateFits(boolean branch) {
        int terms = routes.get(0).recurrence().updateTerms(0, 0).length;
        return anyCoefficients(
                new int[terms],
                0,
                by -> fits(
                        START,
                        (each, step, diagonals, move) -> each.change(step, diagonals, move)
                                + (move == branch ? dot(by, each.updateTerms(step, diagonals)) : 0)));
    }

    private static boolean anyCoefficients(int[] coefficients, int index, Predicate<int[]> test) {
        if (index == coefficients.length) {
            return test.test(coefficients);
        }
        for (int value = -MAX_COEFFICIENT; value <= MAX_COEFFICIENT; value++) {
            coefficients[index] = value;
            if (anyCoefficients(coefficients, index + 1, test)) {
                return true;
            }
        }
        return false;
    }

    private static double dot(int[] coefficients, double[] terms) {
        double sum = 0;
        for (int i = 0; i < terms.length; i++) {
            sum += coefficients[i] * terms[i];
        }
        return sum;
    }

    private boolean fits(ToDoubleFunction<Recurrence> start, Update update) {
        return fits(new Model(start, update, false, 0));
    }

    private boolean fits(Model model) {
        return explains(model, true) || explains(model, false);
    }

    private boolean explains(Model model, boolean tieIsDiagonal) {
        for (Route<R> route : routes) {
            double value = model.start().applyAsDouble(route.recurrence());
            int diagonals = 0;
            for (int step = 0; step + model.lag() < route.moves().size(); step++) {
                boolean move = (value > 0 || (value == 0 && tieIsDiagonal)) != model.inverted();
                if (step + model.lag() >= 0 && route.moves().get(step + model.lag()) != move) {
                    return false;
                }
                value += model.update().change(route.recurrence(), step, diagonals, move);
                diagonals += move ? 1 : 0;
            }
        }
        return true;
    }
}
