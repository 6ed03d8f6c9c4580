package org.rastergrade.lms.moodle;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A worksheet's times are in the zone of whoever downloaded it, and it does not say which that is. The zone shows in how
 * its deadlines and its remarks on lateness lie against the assignment's deadline.
 */
record WorksheetZone(ZonedDateTime due) {
    /** How far the worksheet's clock is ahead of the assignment's. It is zero unless another zone explains more. */
    Duration shift(List<SubmissionStatus> statuses) {
        Duration best = Duration.ZERO;
        long mostExplained = explained(statuses, best);
        for (Duration shift : shiftsOfAllZones()) {
            long explained = explained(statuses, shift);
            if (explained > mostExplained) {
                best = shift;
                mostExplained = explained;
            }
        }
        // One student's override can look like another zone, so a deadline that agrees as it stands settles it.
        return statuses.stream().anyMatch(status -> isTheDeadline(status, Duration.ZERO)) ? Duration.ZERO : best;
    }

    /** Whole hours go first because they are commoner, and then the zone in which students were earliest. */
    private List<Duration> shiftsOfAllZones() {
        Set<Duration> shifts = new HashSet<>();
        for (String zone : ZoneId.getAvailableZoneIds()) {
            shifts.add(Duration.between(
                    due.toLocalDateTime(),
                    due.withZoneSameInstant(ZoneId.of(zone)).toLocalDateTime()));
        }
        return shifts.stream()
                .sorted(Comparator.comparing((Duration shift) -> shift.toMinutesPart() != 0)
                        .thenComparing(Comparator.reverseOrder()))
                .toList();
    }

    private long explained(List<SubmissionStatus> statuses, Duration shift) {
        return statuses.stream()
                .filter(status -> isTheDeadline(status, shift) || explainsRemark(status, shift))
                .count();
    }

    private boolean isTheDeadline(SubmissionStatus status, Duration shift) {
        if (status.due().isEmpty()) {
            return false;
        }
        Duration gap = Duration.between(status.due().get().minus(shift), due.toLocalDateTime());
        // Midnight may be typed as 23:59 in one place and as 00:00 in the other.
        boolean midnight = due.toLocalTime().equals(LocalTime.MIDNIGHT) && gap.toSeconds() == 60;
        return gap.abs().toSeconds() < 60 || midnight;
    }

    boolean explainsRemark(SubmissionStatus status, Duration shift) {
        if (status.ownDeadline().isPresent()
                || status.submitted().isEmpty()
                || status.overdue().isEmpty()) {
            return false;
        }
        ZonedDateTime submitted = status.submitted().get().minus(shift).atZone(due.getZone());
        return status.overdue().get().fits(Duration.between(due, submitted));
    }

    /** Whether a time on the worksheet's clock is after the deadline wherever that clock stands. */
    boolean isLateEverywhere(LocalDateTime submitted) {
        return submitted.toInstant(ZoneOffset.ofHours(14)).isAfter(due.toInstant());
    }
}
