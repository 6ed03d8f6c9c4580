package org.rastergrade.input.exercise;

import java.util.Locale;
import org.rastergrade.run.Language;

/** A demand on how a program works, rather than on what it draws. */
public enum Rule {
    INTEGER_ONLY("integer arithmetic only"),
    NO_ROOTS_OR_TRIG("no square roots or trigonometry"),
    LINEAR_WORK("work in proportion to the pixels drawn"),
    NO_REPEATS("no pixel plotted twice"),
    REAL_ARITHMETIC("a slope that is worked out by division, and coordinates that are rounded"),
    SQUARE_ROOT("a square root"),
    SINE_OR_COSINE("points that come from the sine and cosine of an angle"),
    INCREMENTAL("a decision value that comes from the one before it by addition");

    private final String demand;

    Rule(String demand) {
        this.demand = demand;
    }

    /** Its key in an exercise, and its id as a diagnosis. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether it asks for the method that the exercise teaches. */
    public boolean asksForMethod() {
        return compareTo(REAL_ARITHMETIC) >= 0;
    }

    /** The others are judged on Java's bytecode. */
    public boolean isCheckedIn(Language language) {
        return language == Language.JAVA || this == INTEGER_ONLY || this == NO_REPEATS;
    }

    public String demand() {
        return demand;
    }
}
