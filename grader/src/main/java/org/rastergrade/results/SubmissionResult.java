package org.rastergrade.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One student's result.
 *
 * @param name the person's name, where the download gives one
 * @param score the final score; null when a fault of the grader left it unknown
 * @param rawScore the sum of the exercises, before adjustments
 * @param notes choices that were made about the files, which the student sees too
 * @param page the student's page, relative to the results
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
        Origin origin,
        String page) {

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
                origin,
                page);
    }

    public boolean any(Status status) {
        return exercises.stream().anyMatch(exercise -> exercise.status() == status);
    }

    public boolean allPassed() {
        return exercises.stream().allMatch(exercise -> exercise.status() == Status.PASSED);
    }
}
