package org.rastergrade.results;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How much a student is told. The instructor always sees everything, and everyone sees a compile error. */
public enum FeedbackLevel {
    FULL,
    /** The score of each group, but no diagnosis, input or picture. */
    GROUPS,
    SCORE;

    public static FeedbackLevel of(String id) {
        return valueOf(id.toUpperCase(Locale.ROOT));
    }

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
