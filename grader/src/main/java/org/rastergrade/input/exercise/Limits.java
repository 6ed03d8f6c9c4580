package org.rastergrade.input.exercise;

import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.run.protocol.Call;

/** What a call may use. The allowances grow with the size of its case. */
public record Limits(long stepsPerPixel, int memoryMegabytes) {
    public static final Limits DEFAULT = new Limits(10_000, 32);

    /** Enough for a constructor that builds a table, however small the case. */
    private static final long BASE_STEPS = 500_000;

    private static final int BASE_DEPTH = 500;
    private static final int MAX_DEPTH = 50_000;
    private static final int BYTES_PER_PIXEL = 256;

    public Call call(Input input, int size) {
        return new Call(
                input.arguments(),
                BASE_STEPS + stepsPerPixel * size,
                Problem.plotLimit(size),
                Math.min(MAX_DEPTH, BASE_DEPTH + 4 * size),
                ((long) memoryMegabytes << 20) + (long) BYTES_PER_PIXEL * size);
    }
}
