package org.rastergrade.assess.adjustment;

import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One row of the instructor's overrides.
 *
 * @param place the file and line
 * @param due the student's own deadline
 * @param score a final score that replaces the computed one
 * @param adjust points to add, or to take when negative
 */
public record Ruling(
        String place,
        String student,
        Optional<ZonedDateTime> due,
        OptionalDouble score,
        OptionalDouble adjust,
        String reason) {
    static Ruling extension(ZonedDateTime due, String reason) {
        return new Ruling("", "", Optional.of(due), OptionalDouble.empty(), OptionalDouble.empty(), reason);
    }
}
