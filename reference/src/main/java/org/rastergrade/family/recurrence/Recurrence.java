package org.rastergrade.family.recurrence;

/** A decision variable for one input, in its standard form: the step is diagonal when it is at least 0. */
public interface Recurrence {
    /** The value that is tested after {@code steps} steps, of which {@code diagonals} were diagonal. */
    double at(int steps, int diagonals);

    default double start() {
        return at(0, 0);
    }

    /** Whether a value of exactly 0 may go either way. */
    boolean tiesAreFree();

    /** The quantities that a student might build a starting value from, such as r and 1. */
    double[] startTerms();

    /** The quantities that a student might build an update from, such as x, y and 1. */
    double[] updateTerms(int steps, int diagonals);

    /** By how much the value changes over the next step. */
    default double change(int steps, int diagonals, boolean diagonal) {
        return at(steps + 1, diagonals + (diagonal ? 1 : 0)) - at(steps, diagonals);
    }
}
