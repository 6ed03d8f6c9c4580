package org.rastergrade.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.MistakeSize;
import org.rastergrade.algorithm.Stepping;
import org.rastergrade.proof.SourceMistakes;
import org.rastergrade.trace.Pixel;

/**
 * Finds the rules that a student has applied wrongly throughout. Such a rule shows in two rows or more, and no row goes
 * against it.
 *
 * @param known those that the student's other tables have shown, for which one row is enough
 */
record WrongRules(Stepping stepping, List<CheckedRow> rows, Set<Mistake> known) {
    /** What a wrong term of an update may be a multiple of, besides a constant. */
    private static final List<ToDoubleFunction<CheckedRow>> TERMS = List.of(
            row -> row.due().value() - row.before().orElseThrow().value(),
            row -> row.before().orElseThrow().at().x(),
            row -> row.before().orElseThrow().at().y(),
            row -> row.due().at().x(),
            row -> row.due().at().y());

    /** The rule behind each wrong pixel, by the row's index. */
    Map<Integer, Mistake> ofPixels() {
        Map<Mistake, List<Integer>> shown = new LinkedHashMap<>();
        Set<Mistake> refuted = new HashSet<>();
        for (int k = 0; k < rows.size(); k++) {
            CheckedRow row = rows.get(k);
            for (Map.Entry<Mistake, Pixel> rule :
                    stepping.wrongChoices(row.own()).entrySet()) {
                if (row.isFilled() && !stepping.choices(row.own()).contains(rule.getValue())) {
                    note(row.written().pixel().equals(Optional.of(rule.getValue())), rule.getKey(), k, shown, refuted);
                }
            }
        }
        return proven(shown, refuted);
    }

    /** The rule behind each wrong value, by the row's index. */
    Map<Integer, Mistake> ofValues() {
        Map<Mistake, List<Integer>> shown = new LinkedHashMap<>();
        Map<List<Integer>, List<Integer>> branches = new LinkedHashMap<>();
        for (int k = 0; k < rows.size(); k++) {
            if (rows.get(k).isFilled() && rows.get(k).before().isPresent()) {
                Stepping.State before = rows.get(k).before().orElseThrow();
                Pixel to = rows.get(k).due().at();
                branches.computeIfAbsent(
                                stepping.roundsX().isPresent()
                                        ? List.of()
                                        : List.of(
                                                before.region(),
                                                to.x() - before.at().x(),
                                                to.y() - before.at().y()),
                                key -> new ArrayList<>())
                        .add(k);
            }
        }
        List<List<Integer>> allWrong = branches.values().stream()
                .filter(branch -> branch.stream().noneMatch(k -> rows.get(k).valueRight()))
                .toList();
        for (List<Integer> branch : allWrong) {
            named(branch)
                    .ifPresentOrElse(
                            rule -> shown.computeIfAbsent(rule, key -> new ArrayList<>())
                                    .addAll(branch),
                            () -> shown.computeIfAbsent(SourceMistakes.WRONG_INCREMENT, key -> new ArrayList<>())
                                    .addAll(offAlike(branch)));
        }
        // Two branches that each went wrong once show no rule.
        if (allWrong.stream()
                        .noneMatch(branch ->
                                named(branch).isEmpty() && offAlike(branch).size() > 1)
                && !known.contains(SourceMistakes.WRONG_INCREMENT)) {
            shown.remove(SourceMistakes.WRONG_INCREMENT);
        }
        Map<Integer, Mistake> proven = proven(shown, Set.of());
        if (stepping.roundsX().isPresent()
                && proven.containsKey(1)
                && !rows.get(0).valueRight()) {
            // The first real coordinate has had the increment too.
            proven.put(0, proven.get(1));
        }
        return proven;
    }

    private Optional<Mistake> named(List<Integer> branch) {
        Set<Mistake> fitting =
                new LinkedHashSet<>(updatesOf(rows.get(branch.get(0))).keySet());
        for (int k : branch) {
            CheckedRow row = rows.get(k);
            fitting.removeIf(rule -> updatesOf(row).getOrDefault(rule, List.of()).stream()
                    .noneMatch(value -> Math.abs(value - row.written().value()) <= stepping.tolerance()));
        }
        return fitting.stream().findFirst();
    }

    private Map<Mistake, List<Double>> updatesOf(CheckedRow row) {
        return stepping.wrongUpdates(row.before().orElseThrow(), row.due().at());
    }

    /** Those rows of a branch, and most of it, that are off by the same term. Values that stand still were not worked out. */
    private List<Integer> offAlike(List<Integer> branch) {
        boolean showsWork = stepping.roundsX().isPresent() || rows.stream().anyMatch(CheckedRow::valueRight);
        showsWork &= branch.stream()
                .anyMatch(k -> rows.get(k).written().value()
                        != rows.get(k).before().orElseThrow().value());
        List<Integer> most = sameMultiple(branch, row -> 1);
        for (ToDoubleFunction<CheckedRow> term : TERMS) {
            List<Integer> alike = sameMultiple(branch, term);
            most = alike.size() > most.size() ? alike : most;
        }
        boolean isMost = most.size() == branch.size() || (most.size() > 2 && 2 * most.size() > branch.size());
        return showsWork && isMost ? most : List.of();
    }

    private List<Integer> sameMultiple(List<Integer> branch, ToDoubleFunction<CheckedRow> term) {
        List<Integer> most = List.of();
        for (int model : branch) {
            double factor = error(model) / term.applyAsDouble(rows.get(model));
            List<Integer> alike = branch.stream()
                    .filter(k -> Math.abs(error(k) - factor * term.applyAsDouble(rows.get(k))) <= stepping.tolerance())
                    .toList();
            most = alike.size() > most.size() ? alike : most;
        }
        return most;
    }

    private double error(int k) {
        return rows.get(k).written().value() - rows.get(k).due().value();
    }

    private static void note(
            boolean follows, Mistake rule, int k, Map<Mistake, List<Integer>> shown, Set<Mistake> refuted) {
        if (follows) {
            shown.computeIfAbsent(rule, key -> new ArrayList<>()).add(k);
        } else {
            refuted.add(rule);
        }
    }

    private Map<Integer, Mistake> proven(Map<Mistake, List<Integer>> shown, Set<Mistake> refuted) {
        Map<Integer, Mistake> byRow = new HashMap<>();
        shown.forEach((rule, where) -> {
            if (!refuted.contains(rule)
                    && (where.size() > 1 || known.contains(rule) || rule.size() == MistakeSize.EDGE)) {
                where.forEach(k -> byRow.putIfAbsent(k, rule));
            }
        });
        return byRow;
    }
}
