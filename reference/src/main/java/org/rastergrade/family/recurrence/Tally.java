package org.rastergrade.family.recurrence;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Counts how often a claim held, and keeps an account of the first time that it did not. */
final class Tally {
    private int held;
    private int broken;
    private @Nullable Supplier<String> firstBreak;

    void add(boolean holds, Supplier<String> account) {
        if (holds) {
            held++;
        } else if (broken++ == 0) {
            firstBreak = account;
        }
    }

    /** The share of times that it held; 1 if it was never put to the test. */
    double share() {
        return broken == 0 ? 1 : (double) held / (held + broken);
    }

    boolean always() {
        return broken == 0;
    }

    boolean never() {
        return held == 0 && broken > 0;
    }

    String firstBreak() {
        return requireNonNull(firstBreak).get();
    }
}
