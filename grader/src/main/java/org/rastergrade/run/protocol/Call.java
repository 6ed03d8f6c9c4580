package org.rastergrade.run.protocol;

import java.util.List;

/** One call of the student's method, and what it may use. All limits are counted, so they hold alike on any machine. */
public record Call(List<Object> arguments, long maxSteps, int maxPlots, int maxDepth, long maxBytes) {
    public Call limitedTo(long steps, int plots) {
        return new Call(arguments, steps, plots, maxDepth, maxBytes);
    }
}
