package org.rastergrade.results;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How much a student is told. The instructor always sees everything, and everyone sees a compile error. */
public enum FeedbackLevel {
    /** Also the repair. At every other level a student sees the line at most, and never the edit. */
    FIX,
    FULL,
    /** The score of each group, but no diagnosis, input or picture. */
    GROUPS,
    SCORE;

    public static FeedbackLevel of(String id) {
        return valueOf(id.toUpperCase(Locale.ROOT));
    }

    public boolean showsMistakes() {
        return this == FIX || this == FULL;
    }

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
