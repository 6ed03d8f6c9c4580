package org.rastergrade.exercise;

import java.util.Locale;

/** A demand on how a program works, rather than on what it draws. */
public enum Rule {
    INTEGER_ONLY("integer arithmetic only"),
    NO_ROOTS_OR_TRIG("no square roots or trigonometry"),
    LINEAR_WORK("work in proportion to the pixels drawn"),
    NO_REPEATS("no pixel plotted twice");

    private final String demand;

    Rule(String demand) {
        this.demand = demand;
    }

    /** Its key in an exercise, and its id as a diagnosis. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String demand() {
        return demand;
    }
}
