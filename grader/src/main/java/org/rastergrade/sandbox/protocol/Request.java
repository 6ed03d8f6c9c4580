package org.rastergrade.sandbox.protocol;

import java.util.List;

/** What the grader asks of a worker. */
public sealed interface Request {
    /** How much processor time one compilation or call may spend beyond its counted steps. */
    int patienceMillis();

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
}
