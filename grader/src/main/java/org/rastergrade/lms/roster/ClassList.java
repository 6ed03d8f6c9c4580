package org.rastergrade.lms.roster;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.rastergrade.adjustment.Adjuster;
import org.rastergrade.adjustment.Overrides;
import org.rastergrade.adjustment.Ruling;
import org.rastergrade.exercise.Assignment;
import org.rastergrade.lms.Intake;
import org.rastergrade.lms.Lms;
import org.rastergrade.lms.gradebook.Gradebook;
import org.rastergrade.lms.gradebook.Student;
import org.rastergrade.results.Identity;
import org.rastergrade.results.Origin;
import org.rastergrade.submission.Submission;

/** The class to grade: who handed in what and when, on which terms, and what is amiss. */
public record ClassList(Lms lms, List<Submission> submissions, Adjuster adjuster, List<String> notices) {

    public static ClassList of(
            Intake intake, Assignment assignment, Optional<Gradebook> gradebook, Overrides overrides) {
        Comparison compared = new Comparison(intake, gradebook);
        List<String> notices = new ArrayList<>(intake.notices());
        notices.addAll(compared.notices);
        List<Submission> submissions = new ArrayList<>(compared.submissions);
        List<Identity> handedIn = submissions.stream()
                .filter(each -> !each.entries().isEmpty())
                .map(Submission::identity)
                .toList();
        overrides.rulings().forEach(compared::requireOneMeaning);
        Map<String, List<Ruling>> rulings = overrides.assignTo(
                submissions.stream().map(Submission::identity).toList(), compared.aliases);
        Set<String> scored = new HashSet<>();
        for (Ruling ruling : Objects.requireNonNullElse(rulings.remove(""), List.<Ruling>of())) {
            notices.add(ruling.place() + ": there is no submission by '" + ruling.student() + "'"
                    + (ruling.score().isPresent()
                            ? "; the score is recorded under that name."
                            : ", so the row has no effect.")
                    + (gradebook.isEmpty() && intake.lms() != Lms.FOLDER
                            ? " With --gradebook, any id in that file will do."
                            : ""));
            if (ruling.score().isPresent()) {
                submissions.add(Submission.of(new Identity(ruling.student(), "", Origin.NONE), List.of()));
                rulings.put(ruling.student(), List.of(ruling));
                scored.add(Student.plainId(ruling.student()));
            }
        }
        compared.absent.stream()
                .filter(student -> Collections.disjoint(student.ids(), scored))
                .forEach(student -> notices.add(student.label() + " did not submit."));
        assignment.terms().zone().ifPresent(zone -> addExtensions(compared.extensions, zone, rulings));
        Adjuster adjuster = new Adjuster(assignment.terms(), assignment.points(), rulings);
        notices.addAll(adjuster.notices(handedIn, intake.lms()));
        return new ClassList(intake.lms(), submissions, adjuster, notices);
    }

    /** They go last, so that the instructor's own row has the say. */
    private static void addExtensions(
            Map<String, LocalDateTime> extensions, ZoneId zone, Map<String, List<Ruling>> rulings) {
        extensions.forEach((id, due) -> rulings.computeIfAbsent(id, any -> new ArrayList<>())
                .add(new Ruling(
                        "the gradebook",
                        id,
                        Optional.of(due.atZone(zone)),
                        OptionalDouble.empty(),
                        OptionalDouble.empty(),
                        "granted in the LMS")));
    }
}
