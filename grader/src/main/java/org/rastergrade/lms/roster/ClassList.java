package org.rastergrade.lms.roster;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rastergrade.assess.adjustment.Adjuster;
import org.rastergrade.assess.adjustment.LatenessReview;
import org.rastergrade.assess.adjustment.Overrides;
import org.rastergrade.input.exercise.Assignment;
import org.rastergrade.input.exercise.LatePolicy;
import org.rastergrade.input.submission.Submission;
import org.rastergrade.lms.ExportedGradebook;
import org.rastergrade.lms.Intake;
import org.rastergrade.lms.Lms;
import org.rastergrade.lms.gradebook.Gradebook;
import org.rastergrade.lms.gradebook.Student;
import org.rastergrade.results.Identity;

/** The class to grade: who handed in what and when, on which terms, and what is amiss. */
public record ClassList(Lms lms, List<Submission> submissions, Adjuster adjuster, List<String> notices) {
    public static ClassList of(
            Intake intake,
            Assignment assignment,
            Optional<ExportedGradebook> gradebook,
            GroupList groups,
            Overrides overrides) {
        Enrolment enrolment = new Enrolment(intake, gradebook, groups, assignment.terms());
        OverrideTargets targets = new OverrideTargets(enrolment, overrides);
        LatenessReview lateness = new LatenessReview(assignment, intake.lms().title(), targets.rulings);
        targets.entrants.forEach(each -> lateness.review(each.identity(), each.timing()));

        List<String> notices = new ArrayList<>(intake.notices());
        notices.addAll(targets.notices);
        notices.addAll(overrides.idleExtensions(assignment.terms()));
        notices.addAll(lateness.notices());
        assignment
                .terms()
                .late()
                .ifPresent(policy -> notices.addAll(undatedNotices(enrolment, lateness.adjuster(), policy)));
        notices.addAll(enrolment.notices);
        for (Student student : enrolment.absent) {
            notices.add(student.label() + absence(gradebook.orElseThrow().book().handedIn(student)));
        }
        List<Submission> submissions =
                targets.entrants.stream().map(Enrolment.Entrant::submission).toList();
        return new ClassList(intake.lms(), submissions, lateness.adjuster(), notices);
    }

    private static String absence(Gradebook.HandedIn handedIn) {
        return switch (handedIn) {
            case SOMETHING ->
                " has no files in this download, though the gradebook shows a submission. It may be a reopened attempt, or have come later.";
            case NOT_YET_DUE -> " has not submitted, and still has time.";
            case NOTHING, UNKNOWN -> " did not submit.";
        };
    }

    /** Where the late policy could not be applied for want of a time, and no override has settled it. */
    private static List<String> undatedNotices(Enrolment enrolment, Adjuster adjuster, LatePolicy policy) {
        List<Identity> undated = new ArrayList<>();
        boolean anyDated = false;
        for (Enrolment.Entrant entrant : enrolment.entrants) {
            Identity identity = entrant.identity();
            if (adjuster.submitted(identity.origin()).isPresent()) {
                anyDated = true;
            } else if (!entrant.submission().entries().isEmpty()
                    && !adjuster.rulings().containsKey(identity.id())) {
                undated.add(identity);
            }
        }
        return undated.isEmpty() ? List.of() : enrolment.source.platform().undatedNotices(undated, !anyDated, policy);
    }
}
