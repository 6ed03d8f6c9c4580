package org.rastergrade.run.protocol;

/**
 * A worker's answer, and how the worker has fared.
 *
 * @param overtimeMillis processor time that counted steps do not account for
 */
public record Reply(State state, int overtimeMillis, Answer answer) {
    /** The condition of the worker afterwards. */
    public enum State {
        FIT,
        /** It ran out of heap or stack inside the JDK, which may have left JDK classes half initialised. */
        TAINTED,
        /** The watchdog answered in its place, and it has halted. The executions end with the one that was stuck. */
        STALLED
    }
}
