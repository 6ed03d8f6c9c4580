package org.rastergrade.lms.moodle;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rastergrade.assess.adjustment.LmsTiming;
import org.rastergrade.input.exercise.Assignment;
import org.rastergrade.lms.gradebook.Student;
import org.rastergrade.lms.platform.ClassTimings;
import org.rastergrade.lms.platform.MatchedSubmission;
import org.rastergrade.results.Scores;

/** Reads each submission's time, deadline and lateness from the worksheet, on the assignment's clock. */
final class MoodleLateness {
    private final Map<Student, SubmissionStatus> statuses = new HashMap<>();
    private final Optional<WorksheetZone> zone;
    private final Duration shift;

    /** Whether any row shows that the assignment has a deadline in Moodle at all. */
    private final boolean showsDeadline;

    private final Set<String> notices = new LinkedHashSet<>();

    MoodleLateness(MoodleWorksheet worksheet, Assignment.Terms terms) {
        worksheet.students().forEach(student -> statuses.put(student, worksheet.status(student)));
        zone = terms.due()
                .filter(due -> terms.late().isPresent())
                .map(due -> new WorksheetZone(due.atZone(terms.zone().orElseThrow())));
        shift = zone.map(each -> each.shift(List.copyOf(statuses.values()))).orElse(Duration.ZERO);
        showsDeadline = statuses.values().stream()
                .anyMatch(
                        each -> each.overdue().isPresent() || each.ownDeadline().isPresent());
    }

    ClassTimings timings(List<MatchedSubmission> submissions) {
        if (!shift.isZero()) {
            notices.add(
                    "The worksheet's times are "
                            + Scores.format((double) shift.abs().toMinutes() / 60) + " h "
                            + (shift.isNegative() ? "behind" : "ahead of")
                            + " the assignment's, as if it was downloaded in another time zone. They were converted, so lateness is as Moodle has it. If it was not, 'due' differs from Moodle's.");
        }
        Map<String, LmsTiming> timings = new HashMap<>();
        for (MatchedSubmission submission : submissions) {
            if (!submission.students().isEmpty()) {
                timings.put(submission.identity().id(), timing(submission));
            }
        }
        return new ClassTimings(timings, List.copyOf(notices));
    }

    /** A group hands in once, so the member with the latest deadline decides for all. */
    private LmsTiming timing(MatchedSubmission submission) {
        List<Student> members = new ArrayList<>(submission.students());
        members.sort(Comparator.comparing(
                        (Student member) -> status(member).ownDeadline().orElse(LocalDateTime.MIN))
                .reversed());
        SubmissionStatus status = status(members.get(0));
        String label = submission.identity().label();
        if (status.isDraft()) {
            notices.add(label + " was graded, though Moodle's status is '" + status.state() + "'.");
        }
        if (zone.isEmpty()) {
            return new LmsTiming(status.submitted(), Optional.empty(), LmsTiming.Verdict.SILENT);
        }
        List<String> stillLate = new ArrayList<>();
        for (Student member : members) {
            if (status(member).overdue().isPresent()
                    && !status(member).ownDeadline().equals(status.ownDeadline())) {
                stillLate.add(member.label());
            }
        }
        if (!stillLate.isEmpty()) {
            notices.add(label + ": the extension of " + members.get(0).label()
                    + " was applied to the whole group, though Moodle counts " + String.join(" and ", stillLate)
                    + " as late. To take points from a member, add an override with 'adjust'.");
        }
        return timing(status, zone.get());
    }

    private LmsTiming timing(SubmissionStatus status, WorksheetZone clock) {
        Optional<LocalDateTime> submitted = status.submitted().map(time -> time.minus(shift));
        Optional<LocalDateTime> due = status.ownDeadline().map(time -> time.minus(shift));
        Optional<Duration> amount = status.overdue().flatMap(LateRemark::amount);
        LmsTiming.Verdict verdict = LmsTiming.Verdict.LATE;
        if (status.overdue().isEmpty()) {
            verdict = unremarked(status, clock);
        } else if (submitted.isEmpty()) {
            LocalDateTime deadline = due.orElse(clock.due().toLocalDateTime());
            submitted = amount.map(deadline::plus);
        } else if (due.isEmpty() && !clock.explainsRemark(status, shift)) {
            // Moodle's deadline is not the assignment's, and the remark says where it is.
            due = amount.map(submitted.get()::minus);
            verdict = due.isPresent() ? verdict : LmsTiming.Verdict.INCONSISTENT;
        }
        return new LmsTiming(
                submitted, due.map(time -> time.atZone(clock.due().getZone()).toInstant()), verdict);
    }

    private LmsTiming.Verdict unremarked(SubmissionStatus status, WorksheetZone clock) {
        if (status.state().isEmpty()) {
            return LmsTiming.Verdict.SILENT;
        }
        if (!showsDeadline && status.submitted().filter(clock::isLateEverywhere).isPresent()) {
            notices.add(
                    "The worksheet shows no sign of a deadline in Moodle, so lateness was measured by the assignment's 'due' alone.");
            return LmsTiming.Verdict.SILENT;
        }
        return LmsTiming.Verdict.ON_TIME;
    }

    private SubmissionStatus status(Student student) {
        return requireNonNull(statuses.get(student));
    }
}
