package org.rastergrade.results;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How an exercise went. */
public enum Status {
    PASSED,
    FAILED,
    COMPILE_ERROR,
    MISSING,
    GRADER_ERROR;

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
