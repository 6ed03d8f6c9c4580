package org.rastergrade.grading;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.rastergrade.adjustment.Adjuster;
import org.rastergrade.adjustment.Overrides;
import org.rastergrade.adjustment.Ruling;
import org.rastergrade.exercise.Assignment;
import org.rastergrade.gradebook.Gradebook;
import org.rastergrade.gradebook.Match;
import org.rastergrade.gradebook.Roster;
import org.rastergrade.gradebook.Student;
import org.rastergrade.lms.Intake;
import org.rastergrade.lms.Lms;
import org.rastergrade.results.Identity;
import org.rastergrade.results.Origin;
import org.rastergrade.submission.Submission;

/** The class to grade: who handed in what and when, on which terms, and what is amiss. */
public record Roll(Lms lms, List<Submission> submissions, Adjuster adjuster, List<String> notices) {
    /** A gradebook adds the times that a Moodle download lacks, and shows who is missing on either side. */
    public static Roll of(Intake intake, Assignment assignment, Optional<Gradebook> gradebook, Overrides overrides) {
        List<String> notices = new ArrayList<>(intake.notices());
        List<Submission> submissions = new ArrayList<>(
                gradebook.map(book -> compared(intake, book, notices)).orElse(intake.submissions()));
        List<Identity> handedIn = submissions.stream()
                .filter(each -> !each.entries().isEmpty())
                .map(Submission::identity)
                .toList();
        Map<String, List<Ruling>> rulings = overrides.assignTo(
                submissions.stream().map(Submission::identity).toList());
        for (Ruling ruling : Objects.requireNonNullElse(rulings.remove(""), List.<Ruling>of())) {
            notices.add(ruling.place() + ": there is no submission by '" + ruling.student() + "'"
                    + (ruling.score().isPresent()
                            ? "; the score is recorded under that name."
                            : ", so the row has no effect."));
            if (ruling.score().isPresent()) {
                submissions.add(Submission.of(new Identity(ruling.student(), "", Origin.NONE), List.of()));
                rulings.put(ruling.student(), List.of(ruling));
            }
        }
        Adjuster adjuster = new Adjuster(assignment.terms(), assignment.points(), rulings);
        notices.addAll(adjuster.notices(handedIn, intake.lms()));
        return new Roll(intake.lms(), submissions, adjuster, notices);
    }

    private static List<Submission> compared(Intake intake, Gradebook book, List<String> notices) {
        List<Match> matches = new Roster(book, intake.lms())
                .match(intake.submissions().stream().map(Submission::identity).toList());
        Set<Student> absent = new LinkedHashSet<>(book.students());
        List<Submission> dated = new ArrayList<>();
        for (Submission submission : intake.submissions()) {
            Match match = matches.get(dated.size());
            match.students().forEach(absent::remove);
            if (!match.isSure()) {
                notices.add(submission.identity().label() + " is unmatched in the gradebook: " + match.doubt() + ".");
            }
            Optional<String> time =
                    match.isSure() ? book.submitted(match.students().get(0)) : Optional.empty();
            dated.add(time.filter(known -> intake.lms() == Lms.MOODLE)
                    .map(known -> submission.from(submission.identity().origin().submittedAt(known)))
                    .orElse(submission));
        }
        absent.forEach(student -> notices.add(student.label() + " did not submit."));
        return dated;
    }
}
