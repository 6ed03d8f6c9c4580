package org.rastergrade.run.protocol;

import java.nio.IntBuffer;
import java.util.List;
import org.rastergrade.trace.Trace;

/**
 * What some candidate edits lead to.
 *
 * @param traces the different traces; one that did not return holds only its ending
 * @param chosen for each candidate in turn the index of its trace, or {@link #UNUSABLE}
 * @param steps the interpreter's steps that it took
 */
public record Outcomes(List<Trace> traces, IntBuffer chosen, long steps) {
    /** It clashes with an edit that is already made, or the steps ran out before its turn. */
    public static final int UNUSABLE = -1;
}
