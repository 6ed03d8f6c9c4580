package org.rastergrade.algorithm;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rastergrade.trace.Pixel;

/** One way to work an algorithm by hand, a row for each step. It says what follows from any row, right or wrong. */
public interface Stepping {
    /**
     * Where a row begins.
     *
     * @param value what is tested there
     * @param isStart whether the value is worked out afresh, and does not come from the row before
     */
    record State(Pixel at, int region, double value, boolean isStart) {
        public State holding(double other) {
            return new State(at, region, other, isStart);
        }

        public State movedTo(Pixel other) {
            return new State(other, region, value, isStart);
        }
    }

    /** The right states of the first row, the usual one first. */
    List<State> openings();

    /** The right states of the next row, once this one has stepped to a candidate. */
    List<State> after(State state, Pixel taken);

    /** The pixels that a step could reach. */
    List<Pixel> candidates(State state);

    /** Those of them that its value allows, the usual one first. */
    List<Pixel> choices(State state);

    boolean isOver(Pixel at);

    /** Whether the number of rows is known beforehand, as a line's is. */
    boolean hasFixedLength();

    /** The pixel that each wrong rule would choose. */
    Map<Mistake, Pixel> wrongChoices(State state);

    /** The next row's values by each wrong rule that has a name of its own. */
    Map<Mistake, List<Double>> wrongUpdates(State state, Pixel taken);

    /** Those that a student has made who works in this way at all. */
    default List<Mistake> mistakes() {
        return List.of();
    }

    /** By how much a written value may differ. */
    default double tolerance() {
        return Walk.EXACT;
    }

    /** For a method that rounds a real coordinate and tests nothing, whether that is x. */
    default Optional<Boolean> roundsX() {
        return Optional.empty();
    }
}
