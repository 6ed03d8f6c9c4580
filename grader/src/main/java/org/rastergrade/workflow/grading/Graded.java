package org.rastergrade.workflow.grading;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.rastergrade.assess.adjustment.Adjuster;
import org.rastergrade.assess.mark.Verdict;
import org.rastergrade.input.submission.Sources;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.Identity;
import org.rastergrade.results.Scores;
import org.rastergrade.results.SubmissionResult;

/** A submission's verdicts, in the order of the exercises, and the sources that they are about. */
public record Graded(List<Verdict> verdicts, Sources sources) {
    public Graded forStudent() {
        return new Graded(verdicts.stream().map(Verdict::forStudent).toList(), sources);
    }

    public List<ExerciseResult> results() {
        return verdicts.stream().map(Verdict::result).toList();
    }

    /** Adds the exercises up. One without a score leaves the sum unknown. */
    public SubmissionResult total(Identity identity, Adjuster adjuster, String page) {
        List<ExerciseResult> results = results();
        Double raw = results.stream().anyMatch(each -> each.score() == null)
                ? null
                : Scores.round(results.stream()
                        .mapToDouble(each -> requireNonNull(each.score()))
                        .sum());
        Adjuster.Adjusted adjusted = adjuster.adjust(identity, raw);
        return new SubmissionResult(
                identity.id(),
                identity.name(),
                adjusted.score(),
                adjuster.max(),
                raw,
                adjusted.adjustments(),
                results,
                sources.notes(),
                !sources.all().isEmpty(),
                sources.unread(),
                identity.origin(),
                page,
                attention());
    }

    private List<String> attention() {
        Set<String> reasons = new LinkedHashSet<>();
        // What holds for the whole submission is said once.
        boolean named = verdicts.size() > 1 && !sources.all().isEmpty();
        for (ExerciseResult result : results()) {
            result.attention().forEach(reason -> reasons.add(named ? result.title() + ": " + reason : reason));
        }
        reasons.addAll(sources.unreadFiles());
        return List.copyOf(reasons);
    }
}
