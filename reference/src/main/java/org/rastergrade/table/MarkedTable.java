package org.rastergrade.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Stepping;
import org.rastergrade.proof.Prices;
import org.rastergrade.proof.SourceMistakes;

/**
 * A table with the cause of each of its errors.
 *
 * @param faults for each row, why it is wrong; none for a right one
 */
public record MarkedTable(Stepping stepping, List<CheckedRow> rows, List<List<Mistake>> faults) {
    /** With fewer wrong rows than this, a table is not taken to be guessed. */
    private static final int LEAST_GUESSES = 3;

    private static final int LEAST_RIGHT_AFTER_A_WRONG_START = 3;

    /** A table's rows put into the usual order, and the mistake that it took to write them otherwise. */
    private record Layout(List<HandRow> rows, List<Mistake> mistakes) {}

    /**
     * By the way of working, and the layout, that lose the least.
     *
     * @param known the wrong rules that the student's other tables show
     */
    public static MarkedTable of(List<Stepping> steppings, List<HandRow> written, Set<Mistake> known, Prices prices) {
        double usualStart = steppings.get(0).openings().get(0).value();
        Predicate<Stepping> isUsualForm =
                each -> each.roundsX().isPresent() || each.openings().get(0).value() == usualStart;
        List<HandRow> reachable = written.subList(0, Math.min(written.size(), FollowThrough.ROWS_IN_REACH));
        List<MarkedTable> readings = new ArrayList<>();
        for (Stepping stepping : steppings) {
            for (Layout layout : layouts(stepping, reachable)) {
                if (isUsualForm.test(stepping) || !opensAgainstItsForm(stepping, layout.rows)) {
                    MarkedTable reading = mark(stepping, layout, known);
                    if (layout.mistakes.isEmpty() || !reading.hasUnexplainedRows()) {
                        readings.add(reading);
                    }
                }
            }
        }
        Predicate<MarkedTable> isUsual = each -> isUsualForm.test(each.stepping);
        boolean usualFormExplains = readings.stream().filter(isUsual).anyMatch(each -> !each.hasUnexplainedRows());
        readings.removeIf(each -> !isUsual.test(each) && !each.bearsOutItsForm(usualFormExplains));
        return Collections.min(readings, Comparator.comparingDouble(each -> Math.round(1e6 * each.loss(prices))));
    }

    /** Whether the first rows show that it cannot {@link #bearsOutItsForm bear out} this form. That is far cheaper than marking it. */
    private static boolean opensAgainstItsForm(Stepping stepping, List<HandRow> rows) {
        if (rows.size() < 2 || !rows.get(0).hasValue() || !rows.get(1).hasValue()) {
            return false;
        }
        CheckedRow first = FollowThrough.firstRow(stepping, rows.get(0));
        return !first.valueRight()
                && (rows.size() <= LEAST_RIGHT_AFTER_A_WRONG_START
                        || !FollowThrough.rowAfter(stepping, first, rows.get(1)).valueRight());
    }

    /** There are so many forms that one value fits some form by chance, and any wrong start another. */
    private boolean bearsOutItsForm(boolean usualFormExplains) {
        long right = rows.stream().filter(CheckedRow::valueRight).count();
        long written = rows.stream().filter(row -> row.written().hasValue()).count();
        if (rows.get(0).written().hasValue() && !rows.get(0).valueRight()) {
            return !usualFormExplains && right >= LEAST_RIGHT_AFTER_A_WRONG_START && rightRows() == written - 1;
        }
        return right >= Math.min(2, written) && (!hasUnexplainedRows() || 3 * right >= 2 * written);
    }

    private boolean hasUnexplainedRows() {
        return shares().containsKey(TableMistakes.ARITHMETIC_SLIP) || shares().containsKey(TableMistakes.UNWORKED_ROWS);
    }

    private static List<Layout> layouts(Stepping stepping, List<HandRow> written) {
        List<HandRow> rows = stepping.roundsX()
                .map(x -> withRealCoordinates(stepping, written, x))
                .orElse(written);
        List<Layout> layouts = new ArrayList<>(List.of(new Layout(rows, List.of())));
        Stepping.State opening = stepping.openings().get(0);
        boolean hasStartRow = !rows.isEmpty() && rows.get(0).pixel().equals(Optional.of(opening.at()));
        if (hasStartRow) {
            layouts.add(0, new Layout(rows.subList(1, rows.size()), List.of()));
            // Some books give each value beside the pixel that it is tested at.
            layouts.add(new Layout(
                    withValuesFromAbove(
                            rows.subList(1, rows.size()), rows.get(0).value()),
                    List.of()));
        } else if (!rows.isEmpty()
                && stepping.roundsX().isEmpty()
                && rows.get(0).hasValue()
                && rows.get(0).value() != opening.value()
                && !leapsFromTheStart(stepping, rows.get(0))) {
            layouts.add(new Layout(
                    withValuesFromAbove(rows, opening.value()), List.of(MidpointStepping.VALUES_A_ROW_EARLY)));
        }
        return layouts;
    }

    /** No order of the values explains a first pixel that is not beside the start. */
    private static boolean leapsFromTheStart(Stepping stepping, HandRow first) {
        return first.pixel()
                .filter(pixel -> stepping.openings().stream()
                        .noneMatch(opening -> stepping.candidates(opening).contains(pixel)))
                .isPresent();
    }

    private static List<HandRow> withValuesFromAbove(List<HandRow> rows, double first) {
        return IntStream.range(0, rows.size())
                .mapToObj(k ->
                        rows.get(k).holding(k == 0 ? first : rows.get(k - 1).value()))
                .toList();
    }

    /** The real coordinate may stand in the column for p, in one of its own, or in the pixel's place. */
    private static List<HandRow> withRealCoordinates(Stepping stepping, List<HandRow> rows, boolean roundsX) {
        if (rows.stream().anyMatch(HandRow::hasValue)) {
            return rows;
        }
        boolean hasColumns = rows.stream().anyMatch(row -> !Double.isNaN(roundsX ? row.realX() : row.realY()));
        if (hasColumns) {
            return rows.stream()
                    .map(row -> row.holding(roundsX ? row.realX() : row.realY()))
                    .toList();
        }
        if (rows.stream().anyMatch(row -> !row.isBlank() && row.pixel().isEmpty())) {
            return rows.stream()
                    .map(row -> HandRow.of(
                            row.line(),
                            roundsX ? row.x() : row.y(),
                            Math.floor(row.x() + 0.5),
                            Math.floor(row.y() + 0.5)))
                    .toList();
        }
        // With pixels alone, the real coordinates are taken to have been right.
        List<CheckedRow> key = FollowThrough.key(stepping);
        int skipped = !rows.isEmpty()
                        && rows.get(0)
                                .pixel()
                                .equals(Optional.of(stepping.openings().get(0).at()))
                ? 1
                : 0;
        return IntStream.range(0, rows.size())
                .mapToObj(k ->
                        k < skipped || k - skipped >= key.size() || rows.get(k).isBlank()
                                ? rows.get(k)
                                : rows.get(k).holding(key.get(k - skipped).due().value()))
                .toList();
    }

    private static MarkedTable mark(Stepping stepping, Layout layout, Set<Mistake> known) {
        List<CheckedRow> rows = FollowThrough.check(stepping, layout.rows);
        WrongRules rules = new WrongRules(stepping, rows, known);
        Map<Integer, Mistake> ofValues = rules.ofValues();
        Map<Integer, Mistake> ofPixels = rules.ofPixels();
        List<List<Mistake>> faults = new ArrayList<>();
        for (int k = 0; k < rows.size(); k++) {
            CheckedRow row = rows.get(k);
            Set<Mistake> causes = new LinkedHashSet<>(stepping.mistakes());
            causes.addAll(layout.mistakes);
            if (!row.valueRight()) {
                boolean startsWrongly = row.due().isStart() && known.contains(SourceMistakes.INITIAL_DECISION);
                causes.add(ofValues.getOrDefault(
                        k, startsWrongly ? SourceMistakes.INITIAL_DECISION : TableMistakes.ARITHMETIC_SLIP));
            }
            if (!row.pixelRight()) {
                causes.add(ofPixels.getOrDefault(k, TableMistakes.ARITHMETIC_SLIP));
            }
            if (!row.isFilled()) {
                faults.add(List.of(TableMistakes.BLANK_ROWS));
            } else {
                faults.add(
                        causes.contains(TableMistakes.ARITHMETIC_SLIP)
                                ? List.of(TableMistakes.ARITHMETIC_SLIP)
                                : List.copyOf(causes));
            }
        }
        return new MarkedTable(stepping, rows, withGuessesNamed(faults));
    }

    /** Among guesses, a rule that fits some rows does so by chance. */
    private static List<List<Mistake>> withGuessesNamed(List<List<Mistake>> faults) {
        int slips = Collections.frequency(faults, List.of(TableMistakes.ARITHMETIC_SLIP));
        slips += Collections.frequency(faults, List.of(SourceMistakes.INITIAL_DECISION));
        int filled = faults.size() - Collections.frequency(faults, List.of(TableMistakes.BLANK_ROWS));
        boolean isGuessed = 2 * slips > filled && (slips >= LEAST_GUESSES || (slips == faults.size() && slips > 1));
        return faults.stream()
                .map(causes -> isGuessed && !causes.isEmpty() && !causes.contains(TableMistakes.BLANK_ROWS)
                        ? List.of(TableMistakes.UNWORKED_ROWS)
                        : causes)
                .toList();
    }

    /** The share of the rows that each mistake has spoilt. A row with two causes is halved. */
    public Map<Mistake, Double> shares() {
        Map<Mistake, Double> shares = new LinkedHashMap<>();
        faults.forEach(
                causes -> causes.forEach(cause -> shares.merge(cause, 1.0 / causes.size() / rows.size(), Double::sum)));
        return shares;
    }

    /** The share of the table's marks that is lost. */
    public double loss(Prices prices) {
        double loss = 0;
        for (Map.Entry<Mistake, Double> spoilt : shares().entrySet()) {
            loss += TableMistakes.ALL.contains(spoilt.getKey())
                    ? spoilt.getValue()
                    : Math.min(spoilt.getValue(), prices.percent(spoilt.getKey()) / 100);
        }
        return loss;
    }

    public int rightRows() {
        return Collections.frequency(faults, List.<Mistake>of());
    }
}
