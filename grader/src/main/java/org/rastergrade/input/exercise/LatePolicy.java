package org.rastergrade.input.exercise;

import java.time.Duration;
import java.time.Instant;
import java.util.OptionalInt;

/**
 * What lateness costs.
 *
 * @param percentPerDay of the assignment's points, for each day that has begun
 * @param undatedDays the days to assume where an LMS says "late" and gives no time
 */
public record LatePolicy(Duration grace, double percentPerDay, double maxPercent, OptionalInt undatedDays) {
    public long daysLate(Instant due, Instant submitted) {
        Duration late = Duration.between(due, submitted);
        return late.compareTo(grace) <= 0 ? 0 : late.minusNanos(1).toDays() + 1;
    }

    public double percent(long days) {
        return Math.min(maxPercent, percentPerDay * (double) days);
    }
}
