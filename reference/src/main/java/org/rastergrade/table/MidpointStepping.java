package org.rastergrade.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Stepping;
import org.rastergrade.proof.SourceMistakes;
import org.rastergrade.trace.Pixel;

/**
 * The stepping of any method that chooses between two pixels by a sign.
 *
 * @param factor with the offset, turns the figure's value into the one that is written down
 */
public record MidpointStepping(Arc arc, double factor, double offset, List<Mistake> mistakes) implements Stepping {
    static final Mistake VALUES_A_ROW_EARLY =
            SourceMistakes.UPDATE_ORDER.or("each value is the one after the update, and belongs to the next row");
    private static final Mistake STALE_UPDATE =
            SourceMistakes.UPDATE_ORDER.or("each update reads x or y on the wrong side of the step");

    /** The part of a figure that is walked. */
    public interface Arc {
        Pixel start();

        Pixel next(Pixel from, int region, boolean diagonal);

        double value(Pixel from, int region);

        /** Whether the step is diagonal: one answer, or at a tie both, the usual one first. */
        List<Boolean> diagonal(double value, int region);

        boolean isOver(Pixel at);

        /** Those that a walk may be in at a pixel, the usual one first. */
        default List<Integer> regions(Pixel at, int regionSoFar) {
            return List.of(0);
        }

        /** Whether a region's first value may be rounded to a whole number. */
        default boolean mayRoundStarts() {
            return false;
        }

        default boolean hasFixedLength() {
            return false;
        }
    }

    @Override
    public List<State> openings() {
        return arc.regions(arc.start(), 0).stream()
                .flatMap(region -> starts(arc.start(), region).stream())
                .toList();
    }

    private List<State> starts(Pixel at, int region) {
        State exact = new State(at, region, held(at, region), true);
        return arc.mayRoundStarts()
                ? List.of(exact, exact.holding(Math.floor(exact.value())), exact.holding(Math.ceil(exact.value())))
                : List.of(exact);
    }

    private double held(Pixel at, int region) {
        return factor * arc.value(at, region) + offset;
    }

    @Override
    public List<State> after(State state, Pixel taken) {
        List<State> states = new ArrayList<>();
        for (int region : arc.regions(taken, state.region())) {
            if (region == state.region()) {
                double exact = held(taken, region);
                states.add(new State(taken, region, state.value() + exact - held(state.at(), region), false));
                states.add(new State(taken, region, exact, false));
            } else {
                states.addAll(starts(taken, region));
            }
        }
        return states;
    }

    @Override
    public List<Pixel> candidates(State state) {
        return List.of(arc.next(state.at(), state.region(), false), arc.next(state.at(), state.region(), true));
    }

    @Override
    public List<Pixel> choices(State state) {
        return arc.diagonal((state.value() - offset) / factor, state.region()).stream()
                .map(diagonal -> arc.next(state.at(), state.region(), diagonal))
                .toList();
    }

    @Override
    public boolean isOver(Pixel at) {
        return arc.isOver(at);
    }

    @Override
    public boolean hasFixedLength() {
        return arc.hasFixedLength();
    }

    @Override
    public Map<Mistake, Pixel> wrongChoices(State state) {
        List<Pixel> others = new ArrayList<>(candidates(state));
        others.removeAll(choices(state));
        return others.isEmpty()
                ? Map.of()
                : Map.of(
                        state.value() == offset ? SourceMistakes.TIE_RULE : SourceMistakes.BRANCHES_SWAPPED,
                        others.get(0));
    }

    @Override
    public Map<Mistake, List<Double>> wrongUpdates(State state, Pixel taken) {
        Pixel from = state.at();
        Pixel behind = new Pixel(2 * from.x() - taken.x(), 2 * from.y() - taken.y());
        Pixel beyond = new Pixel(2 * taken.x() - from.x(), 2 * taken.y() - from.y());
        int region = state.region();
        return Map.of(
                STALE_UPDATE,
                List.of(
                        state.value() + held(beyond, region) - held(taken, region),
                        state.value() + held(from, region) - held(behind, region)));
    }
}
