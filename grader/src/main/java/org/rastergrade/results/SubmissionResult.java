package org.rastergrade.results;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One student's result.
 *
 * @param name the person's name, where the download gives one
 * @param score the final score; null when a fault of the grader left it unknown
 * @param rawScore the sum of the exercises, before adjustments
 * @param notes choices that were made about the files, which the student sees too
 * @param hasSource whether there was any source to grade
 * @param unread whether some file that may hold source was damaged, too large or of an unknown kind
 * @param page the student's page, relative to the results
 * @param attention why a person should look at this one; empty for most
 */
public record SubmissionResult(
        String id,
        String name,
        @Nullable Double score,
        double max,
        @Nullable Double rawScore,
        List<Adjustment> adjustments,
        List<ExerciseResult> exercises,
        List<String> notes,
        boolean hasSource,
        boolean unread,
        Origin origin,
        String page,
        List<String> attention) {

    public String displayName() {
        return name.isEmpty() ? id : name;
    }

    public SubmissionResult forStudent() {
        return new SubmissionResult(
                id,
                name,
                score,
                max,
                rawScore,
                adjustments,
                exercises.stream().map(ExerciseResult::forStudent).toList(),
                notes,
                hasSource,
                unread,
                origin,
                page,
                List.of());
    }

    public boolean any(Status status) {
        return exercises.stream().anyMatch(exercise -> exercise.status() == status);
    }

    public boolean allPassed() {
        return exercises.stream().allMatch(exercise -> exercise.status() == Status.PASSED);
    }

    /** The same, with one more reason to look at it. */
    public SubmissionResult flagged(String reason) {
        List<String> reasons =
                Stream.concat(attention.stream(), Stream.of(reason)).toList();
        return new SubmissionResult(
                id,
                name,
                score,
                max,
                rawScore,
                adjustments,
                exercises,
                notes,
                hasSource,
                unread,
                origin,
                page,
                reasons);
    }

    public Identity identity() {
        return new Identity(id, name, origin);
    }

    /** Whether the score says something about the student. Without source it does only if the instructor has set it. */
    public boolean counts() {
        return hasSource
                || score == null
                || adjustments.stream().anyMatch(each -> each.kind().equals(Adjustment.OVERRIDE));
    }
}
