package org.rastergrade.run.java.interpret;

import org.rastergrade.trace.Ending;

/** The state of one interpreted call. */
final class Run {
    private static final int MAX_DEPTH = 1_500;

    final int number;
    final Instance statics = new Instance(null, this, null);
    long stepsLeft;
    /** Whether it has plotted all that it may. */
    boolean full;

    /** Counts assignments and calls. A round of a loop that has none will be repeated for ever. */
    int effects;

    boolean stuck;
    boolean peeking;

    /** They count as work, but not against this call's limit. */
    long stepsPeeked;

    private int depth;

    Run(int number, long maxSteps) {
        this.number = number;
        stepsLeft = maxSteps;
    }

    void charge(long steps) {
        stepsLeft -= steps;
        if (stepsLeft < 0) {
            throw new Halt(Ending.Kind.STEP_LIMIT);
        }
    }

    /** Every other edit makes a loop endless, and an exception is slow to unwind, so loops ask this and return. */
    boolean isSpent() {
        return stepsLeft < 0 || full || stuck;
    }

    Ending.Kind limit() {
        return full ? Ending.Kind.PLOT_LIMIT : Ending.Kind.STEP_LIMIT;
    }

    void enter() {
        if (isSpent()) {
            throw new Halt(limit());
        }
        if (++depth > MAX_DEPTH) {
            throw new Halt(Ending.Kind.DEPTH_LIMIT);
        }
    }

    void leave() {
        depth--;
    }
}
