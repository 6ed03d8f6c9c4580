package org.rastergrade.algorithm;

import org.rastergrade.trace.Trace;

/** An input with the reference's trace, which is computed once for a whole class. */
public record Problem(Shape shape, Input input, Trace reference) {
    /** How often a program may call plot: far more than any method repeats itself. */
    public static int plotLimit(int size) {
        return 10_000 + 20 * size;
    }

    /** Runs a trusted rasterizer on this input. */
    public Trace run(Object rasterizer) {
        return TrustedRun.of(shape.type(), rasterizer, input, plotLimit(reference.plotCount()));
    }

    public String describe() {
        return shape.describe(input);
    }
}
