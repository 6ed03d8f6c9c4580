package org.rastergrade.proof;

import java.util.function.IntToDoubleFunction;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Walk;
import org.rastergrade.trace.Trace;

/** Compares the decision values of one call with those that its path calls for. */
record ReportedValues(Trace trace, Walk walk) {
    /** The value after the last update, and the start of a loop that is never entered. */
    private static final int UNUSED_VALUES = 2;

    private static final int IMAGES_OF_ONE_POINT = 4;

    ReportedValues(Observation observation) {
        this(observation.trace(), observation.walk());
    }

    boolean areAbsent() {
        return trace.decisionCount() == 0 && walk.length() > 0;
    }

    /** Whether they are right as far as they go. A longer path that has none does not count. */
    boolean differOnlyAtTheEnds() {
        int shared = Math.min(trace.decisionCount(), walk.length());
        return (shared > 0 || walk.length() <= 1 || trace.picture().size() <= IMAGES_OF_ONE_POINT)
                && walk.firstDifference(trace).orElse(shared)
                        >= Math.min(shared, Math.max(1, trace.decisionCount() - UNUSED_VALUES));
    }

    /** Whether some right values are skipped, or others stand between them. */
    boolean areMiscounted() {
        int reported = trace.decisionCount();
        return reported < walk.length()
                ? isSubsequence(trace::decision, reported, walk::expected, walk.length())
                : isSubsequence(walk::expected, walk.length(), trace::decision, reported);
    }

    private static boolean isSubsequence(
            IntToDoubleFunction part, int partLength, IntToDoubleFunction whole, int wholeLength) {
        int found = 0;
        for (int at = 0; at < wholeLength && found < partLength; at++) {
            found += Math.abs(part.applyAsDouble(found) - whole.applyAsDouble(at)) <= Walk.EXACT ? 1 : 0;
        }
        return found == partLength;
    }
}
