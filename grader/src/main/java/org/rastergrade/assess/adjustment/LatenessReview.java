package org.rastergrade.assess.adjustment;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rastergrade.input.exercise.Assignment;
import org.rastergrade.results.Identity;

/** Holds an LMS's word on lateness against the assignment's. Where they disagree, no penalty is taken. */
public final class LatenessReview {
    private final Assignment.Terms terms;
    private final String lms;
    private final Map<String, List<Ruling>> rulings = new HashMap<>();
    private final Set<String> excused = new HashSet<>();
    private final Adjuster adjuster;

    /** The students whom each kind of disagreement concerns. */
    private final Map<String, List<String>> disagreements = new LinkedHashMap<>();

    /** {@code overrides} are the instructor's, by the submission's id. */
    public LatenessReview(Assignment assignment, String lms, Map<String, List<Ruling>> overrides) {
        terms = assignment.terms();
        this.lms = lms;
        overrides.forEach((id, own) -> rulings.put(id, new ArrayList<>(own)));
        adjuster = new Adjuster(terms, assignment.points(), rulings, excused);
    }

    public void review(Identity identity, LmsTiming timing) {
        Optional<Instant> submitted = adjuster.submitted(identity.origin());
        if (terms.late().isEmpty() || submitted.isEmpty()) {
            return;
        }
        boolean overridden = adjuster.extension(identity).isPresent();
        Instant due = adjuster.deadline(identity);
        if (submitted.get().isAfter(due) && timing.due().filter(due::isBefore).isPresent()) {
            rulings.computeIfAbsent(identity.id(), any -> new ArrayList<>())
                    .add(Ruling.extension(timing.due().get().atZone(adjuster.zone()), "granted in " + lms));
            note(
                    identity,
                    "A later deadline in " + lms + " counts in place of "
                            + (overridden ? "the override's" : "the assignment's") + " for");
        }
        boolean penalised = adjuster.daysLate(identity) > 0;
        if (penalised && timing.verdict() == LmsTiming.Verdict.ON_TIME) {
            excused.add(identity.id());
            note(
                    identity,
                    lms
                            + " does not count as late what is after the assignment's 'due'. Check 'due' and 'timezone'. No penalty was taken from");
        } else if (penalised && timing.verdict() == LmsTiming.Verdict.INCONSISTENT) {
            excused.add(identity.id());
            note(
                    identity,
                    lms
                            + " and the assignment's 'due' disagree about how late the work is. Check 'due' and 'timezone'. No penalty was taken from");
        } else if (!overridden && submitted.get().isBefore(due.minusSeconds(60)) && saysLate(timing)) {
            note(identity, lms + " counts as late what is before the assignment's 'due'. No penalty was taken from");
        }
    }

    private static boolean saysLate(LmsTiming timing) {
        return timing.verdict() == LmsTiming.Verdict.LATE || timing.verdict() == LmsTiming.Verdict.INCONSISTENT;
    }

    private void note(Identity identity, String disagreement) {
        disagreements.computeIfAbsent(disagreement, any -> new ArrayList<>()).add(identity.label());
    }

    public Adjuster adjuster() {
        return adjuster;
    }

    public List<String> notices() {
        List<String> notices = new ArrayList<>();
        disagreements.forEach(
                (disagreement, labels) -> notices.add(disagreement + " " + String.join("; ", labels) + "."));
        return notices;
    }
}
