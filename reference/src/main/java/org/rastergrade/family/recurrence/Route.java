package org.rastergrade.family.recurrence;

import java.util.List;
import org.rastergrade.trace.Trace;

/**
 * The steps that a program took on one input, read from its pixels, and the values that it reported.
 *
 * @param where the input in words
 * @param moves for each step, whether it was diagonal
 */
public record Route<R extends Recurrence>(String where, R recurrence, List<Boolean> moves, Trace trace) {
    /** The number of steps for which both the move and the value are known. */
    int known() {
        return Math.min(moves.size(), trace.decisionCount());
    }
}
