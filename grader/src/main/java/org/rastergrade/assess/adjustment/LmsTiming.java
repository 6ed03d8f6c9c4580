package org.rastergrade.assess.adjustment;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Optional;

/**
 * An LMS's own account of when one submission came, and when it was due.
 *
 * @param submitted in the assignment's zone, where the download does not give it
 * @param due the student's own deadline there
 */
public record LmsTiming(Optional<LocalDateTime> submitted, Optional<Instant> due, Verdict verdict) {
    /** What the LMS makes of it. */
    public enum Verdict {
        SILENT,
        ON_TIME,
        LATE,
        /** Late, but by an amount that its own times do not bear out. */
        INCONSISTENT
    }

    public static LmsTiming of(Verdict verdict) {
        return new LmsTiming(Optional.empty(), Optional.empty(), verdict);
    }
}
