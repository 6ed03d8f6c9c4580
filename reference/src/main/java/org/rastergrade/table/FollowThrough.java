package org.rastergrade.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rastergrade.algorithm.Stepping;
import org.rastergrade.trace.Pixel;

/** Holds each row of a table against the student's own rows above it, so that no error is found twice. */
public final class FollowThrough {
    /** No table for a person is longer, so a longer one is cut here. */
    public static final int MOST_ROWS = 60;

    /** A path that has strayed may end this much sooner or later than the right one. */
    private static final int LEEWAY = 2;

    /** No row further down is ever owed, even below a row for the start pixel. */
    static final int ROWS_IN_REACH = 2 * MOST_ROWS;

    private FollowThrough() {}

    /** The right table. */
    public static List<CheckedRow> key(Stepping stepping) {
        List<CheckedRow> rows = new ArrayList<>();
        Stepping.State state = stepping.openings().get(0);
        while (!stepping.isOver(state.at()) && rows.size() <= MOST_ROWS) {
            Pixel pixel = stepping.choices(state).get(0);
            rows.add(new CheckedRow(
                    HandRow.of(0, state.value(), pixel.x(), pixel.y()), state, pixel, true, Optional.empty()));
            state = stepping.after(state, pixel).get(0);
        }
        return rows;
    }

    /** A row for each that is owed. Those beyond the end are passed over. */
    static List<CheckedRow> check(Stepping stepping, List<HandRow> written) {
        int length = key(stepping).size();
        int leeway = stepping.hasFixedLength() ? 0 : LEEWAY;
        List<CheckedRow> rows = new ArrayList<>();
        List<Stepping.State> states = stepping.openings();
        while (rows.size() < length + leeway) {
            int k = rows.size();
            boolean mayEnd =
                    k >= length - leeway && stepping.isOver(states.get(0).at());
            if (mayEnd || (k >= length && k >= written.size())) {
                break;
            }
            Optional<Stepping.State> before = k > 0 && rows.get(k - 1).isFilled()
                    ? Optional.of(rows.get(k - 1).own())
                    : Optional.empty();
            rows.add(likeliest(stepping, states, k < written.size() ? written.get(k) : HandRow.blank(0), before));
            states = statesAfter(stepping, rows.get(k));
        }
        return rows;
    }

    static CheckedRow firstRow(Stepping stepping, HandRow written) {
        return likeliest(stepping, stepping.openings(), written, Optional.empty());
    }

    static CheckedRow rowAfter(Stepping stepping, CheckedRow above, HandRow written) {
        return likeliest(
                stepping,
                statesAfter(stepping, above),
                written,
                above.isFilled() ? Optional.of(above.own()) : Optional.empty());
    }

    private static CheckedRow likeliest(
            Stepping stepping, List<Stepping.State> states, HandRow row, Optional<Stepping.State> before) {
        List<CheckedRow> readings = new ArrayList<>();
        for (Stepping.State state : states) {
            boolean valueRight = Math.abs(row.value() - state.value()) <= stepping.tolerance();
            List<Pixel> choices =
                    new ArrayList<>(stepping.choices(row.hasValue() ? state.holding(row.value()) : state));
            choices.addAll(valueRight ? stepping.choices(state) : List.of());
            Pixel due = row.pixel().filter(choices::contains).orElse(choices.get(0));
            readings.add(new CheckedRow(row, state, due, valueRight, state.isStart() ? Optional.empty() : before));
        }
        return Collections.min(
                readings,
                Comparator.comparing((CheckedRow each) -> !each.valueRight())
                        .thenComparing(each -> !each.pixelRight()));
    }

    /** After a wrong row, a student may go on from what they wrote or from what they meant. The former comes first. */
    private static List<Stepping.State> statesAfter(Stepping stepping, CheckedRow row) {
        Optional<Pixel> written = row.written().pixel();
        Set<Stepping.State> fromWritten = new LinkedHashSet<>();
        Set<Stepping.State> fromMeant = new LinkedHashSet<>();
        for (Stepping.State state : row.isRight() ? List.of(row.own()) : List.of(row.own(), row.due())) {
            List<Pixel> steps = new ArrayList<>();
            written.filter(stepping.candidates(state)::contains).ifPresent(steps::add);
            steps.addAll(row.isRight() && !steps.isEmpty() ? List.of() : stepping.choices(state));
            for (Pixel step : steps) {
                for (Stepping.State next : stepping.after(state, step)) {
                    fromWritten.add(written.map(next::movedTo).orElse(next));
                    fromMeant.add(next);
                }
            }
        }
        fromWritten.addAll(fromMeant);
        return List.copyOf(fromWritten);
    }
}
