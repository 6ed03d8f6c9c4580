package org.rastergrade.run.protocol;

import java.nio.IntBuffer;
import java.util.List;
import java.util.Optional;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Recorder;
import org.rastergrade.trace.Trace;

/**
 * What one call did.
 *
 * @param callSites the site of each plot, and the complement of the site of each decision, in the order of the calls
 * @param steps the bytecode instructions that the student's method executed
 * @param spent all that the call took from its budget of steps, its set-up included
 * @param endSite where a call that did not return was stopped
 */
public record Execution(
        Trace trace, IntBuffer callSites, long steps, long spent, String printed, int endSite, Workings workings) {
    /** A call that left nothing but its ending. */
    public static Execution ended(Ending ending, int site) {
        return new Execution(new Recorder(0).finish(ending), IntBuffer.allocate(0), 0, 0, "", site, Workings.NONE);
    }

    /** The first call that any of them made of a stand-in, in words. */
    public static Optional<String> firstStandIn(List<Execution> executions) {
        return executions.stream()
                .map(each -> each.workings.standIn())
                .filter(call -> !call.isEmpty())
                .findFirst();
    }

    public Execution withTrace(Trace other) {
        return new Execution(other, callSites, steps, spent, printed, endSite, workings);
    }
}
