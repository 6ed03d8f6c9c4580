package org.rastergrade.algorithm;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.rastergrade.trace.Trace;

/** The decision values that a drawn path calls for. */
public final class Walk {
    /** Enough for a double that holds halves or quarters. */
    public static final double EXACT = 1e-6;

    public static final Walk NONE = exactly(new double[0]);

    private final double[] expected;
    private final double tolerance;
    private final int brokenTie;
    private final int spare;
    private final @Nullable IntFunction<Step> steps;

    /**
     * Takes over the array. One unused value may follow those in it, since loops end in different ways.
     *
     * @param brokenTie the first step that settles a tie against a pinned convention, or -1
     */
    public Walk(double[] expected, double tolerance, int brokenTie, IntFunction<Step> steps) {
        this(expected, tolerance, brokenTie, 1, steps);
    }

    private Walk(double[] expected, double tolerance, int brokenTie, int spare, @Nullable IntFunction<Step> steps) {
        this.spare = spare;
        this.expected = expected;
        this.tolerance = tolerance;
        this.brokenTie = brokenTie;
        this.steps = steps;
    }

    /** These values and no more, with nothing known of the choices behind them. */
    public static Walk exactly(double[] expected) {
        return new Walk(expected, EXACT, -1, 0, null);
    }

    /** These values first, and then any. */
    public static Walk beginningWith(double tolerance, double... expected) {
        return new Walk(expected, tolerance, -1, Integer.MAX_VALUE - expected.length, null);
    }

    public int length() {
        return expected.length;
    }

    public double expected(int step) {
        return expected[step];
    }

    public Optional<Step> step(int step) {
        return steps == null || step >= expected.length ? Optional.empty() : Optional.of(steps.apply(step));
    }

    public OptionalInt brokenTie() {
        return brokenTie < 0 ? OptionalInt.empty() : OptionalInt.of(brokenTie);
    }

    public boolean agreesAt(Trace trace, int step) {
        return step < trace.decisionCount() && Math.abs(trace.decision(step) - expected[step]) <= tolerance;
    }

    /** Whether a step is right, or is wrong only by what it inherited from the step before. */
    public boolean earnsAt(Trace trace, int step) {
        if (agreesAt(trace, step)) {
            return true;
        }
        if (step == 0 || step >= trace.decisionCount()) {
            return false;
        }
        double change = trace.decision(step) - trace.decision(step - 1);
        return Math.abs(change - (expected[step] - expected[step - 1])) <= tolerance;
    }

    /** The share of steps that earn credit, from 0 to 1. Surplus values count against it. */
    public double credit(Trace trace) {
        int owed = Math.max(expected.length, trace.decisionCount() - spare);
        int earned = 0;
        for (int step = Math.min(expected.length, trace.decisionCount()) - 1; step >= 0; step--) {
            earned += earnsAt(trace, step) ? 1 : 0;
        }
        return owed == 0 ? 1 : (double) earned / owed;
    }

    /**
     * How likely it is that the program meant these values, from 0 to 1. The first value says more than any other, since
     * no later slip can have touched it.
     */
    public double fit(Trace trace) {
        return (2 * credit(trace) + (expected.length == 0 || agreesAt(trace, 0) ? 1 : 0)) / 3;
    }

    /** The first step whose value is wrong, missing or surplus. */
    public OptionalInt firstDifference(Trace trace) {
        for (int step = 0; step < expected.length; step++) {
            if (!agreesAt(trace, step)) {
                return OptionalInt.of(step);
            }
        }
        return trace.decisionCount() > expected.length + spare
                ? OptionalInt.of(expected.length + spare)
                : OptionalInt.empty();
    }
}
