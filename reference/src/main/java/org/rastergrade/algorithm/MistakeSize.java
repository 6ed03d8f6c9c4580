package org.rastergrade.algorithm;

import java.util.Locale;

/** How much a mistake weighs. An exercise may set its own price for each size. */
public enum MistakeSize {
    /** It shows only at the margin: a single point, a tie, an overflow, one step too many. */
    EDGE(5),
    /** One wrong term, sign, bound, cast or order. */
    SLIP(20),
    /** A whole case is missing. */
    GAP(30),
    /** It only kept the compiler from reading the program. */
    COMPILE(10);

    private final int defaultPercent;

    MistakeSize(int defaultPercent) {
        this.defaultPercent = defaultPercent;
    }

    public int defaultPercent() {
        return defaultPercent;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
