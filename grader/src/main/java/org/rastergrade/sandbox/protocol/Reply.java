package org.rastergrade.sandbox.protocol;

import java.util.List;
import java.util.Optional;

/**
 * A worker's answer: a build to a compile request, and executions to a run request.
 *
 * @param overtimeMillis processor time that counted steps do not account for
 */
public record Reply(State state, int overtimeMillis, Optional<Build> build, List<Execution> executions) {
    /** The condition of the worker afterwards. */
    public enum State {
        FIT,
        /** It ran out of heap or stack inside the JDK, which may have left JDK classes half initialised. */
        TAINTED,
        /** The watchdog answered in its place, and it has halted. The executions end with the one that was stuck. */
        STALLED
    }
}
