package org.rastergrade.run.protocol;

import java.nio.IntBuffer;
import java.util.List;

/** What the grader asks of a worker. */
public sealed interface Request {
    /** Work on edits is counted in steps, so this is only a backstop. */
    int EDITING_PATIENCE_MILLIS = 10_000;

    /** How much processor time one compilation or call may spend beyond its counted steps. */
    default int patienceMillis() {
        return EDITING_PATIENCE_MILLIS;
    }

    /**
     * Compiles for a target, which later calls then go to.
     *
     * @param sources a new submission, or none to keep the last
     */
    record Compile(List<SourceFile> sources, Target target, int patienceMillis) implements Request {}

    /**
     * Makes calls.
     *
     * @param allowanceMillis like patience, but for all the calls together
     */
    record Run(List<Call> calls, int patienceMillis, int allowanceMillis) implements Request {}

    /** Lists the edits of the program that was compiled last. They stay at hand until the next survey. */
    record Survey() implements Request {}

    /** Makes each call with the edits that are {@code made}, and then with each candidate on top of those. */
    record Attempt(List<Integer> made, IntBuffer candidates, List<Call> calls, long maxSteps) implements Request {
        /** Several times as long as its steps take. */
        @Override
        public int patienceMillis() {
            return EDITING_PATIENCE_MILLIS + (int) (maxSteps / 5_000);
        }
    }

    /** Writes the source out with these edits. */
    record Rewrite(List<Integer> made) implements Request {}
}
