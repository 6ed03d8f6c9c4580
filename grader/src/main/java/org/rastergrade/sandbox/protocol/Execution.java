package org.rastergrade.sandbox.protocol;

import java.nio.IntBuffer;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Recorder;
import org.rastergrade.trace.Trace;

/**
 * What one call did.
 *
 * @param callSites the site of each plot, and the complement of the site of each decision, in the order of the calls
 * @param steps the bytecode instructions that the student's method executed
 * @param endSite where a call that did not return was stopped
 * @param floatSite the first floating-point arithmetic
 * @param floatUseSite the first place where a floating-point value decided a branch or became a whole number
 * @param rootSite the first root or trigonometric function
 */
public record Execution(
        Trace trace,
        IntBuffer callSites,
        long steps,
        String printed,
        int endSite,
        int floatSite,
        int floatUseSite,
        int rootSite) {

    /** A call that left nothing but its ending. */
    public static Execution ended(Ending ending, int site) {
        return new Execution(new Recorder(0).finish(ending), IntBuffer.allocate(0), 0, "", site, 0, 0, 0);
    }
}
