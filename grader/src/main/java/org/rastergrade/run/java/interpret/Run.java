package org.rastergrade.run.java.interpret;

import org.rastergrade.trace.Ending;

/** The state of one interpreted call. */
final class Run {
    private static final int MAX_DEPTH = 1_500;

    final int number;
    final Instance statics = new Instance(null, this, null);
    long stepsLeft;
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

    void enter() {
        if (++depth > MAX_DEPTH) {
            throw new Halt(Ending.Kind.DEPTH_LIMIT);
        }
    }

    void leave() {
        depth--;
    }
}
