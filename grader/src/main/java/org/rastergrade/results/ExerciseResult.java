package org.rastergrade.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rastergrade.algorithm.Diagnosis;

/**
 * One student's result for one exercise.
 *
 * @param score null after a fault of the grader
 * @param message the compiler's output, why no class was found, or a note on how the class was chosen
 * @param convention the recognised convention, in words
 * @param hiddenFailures for the instructor alone
 */
@JsonInclude(JsonInclude.Include.ALWAYS)
public record ExerciseResult(
        String id,
        String title,
        Status status,
        @Nullable Double score,
        double max,
        List<Diagnosis> diagnoses,
        String message,
        String convention,
        List<GroupResult> groups,
        List<Breach> breaches,
        @Nullable Effort effort,
        FeedbackLevel feedback,
        List<String> hiddenFailures) {

    /** A result for which no case was run. */
    public static ExerciseResult unrun(String id, String title, Status status, double max, String message) {
        Double score = status == Status.GRADER_ERROR ? null : 0.0;
        return new ExerciseResult(
                id,
                title,
                status,
                score,
                max,
                List.of(),
                message,
                "",
                List.of(),
                List.of(),
                null,
                FeedbackLevel.FULL,
                List.of());
    }

    /** What the student may see of it. */
    public ExerciseResult forStudent() {
        boolean full = feedback == FeedbackLevel.FULL;
        return new ExerciseResult(
                id,
                title,
                status,
                score,
                max,
                full ? diagnoses : List.of(),
                message,
                full ? convention : "",
                feedback == FeedbackLevel.SCORE ? List.of() : groups,
                feedback == FeedbackLevel.SCORE
                        ? List.of()
                        : full
                                ? breaches
                                : breaches.stream()
                                        .map(each -> new Breach(each.rule(), "", each.cost()))
                                        .toList(),
                full ? effort : null,
                feedback,
                List.of());
    }

    /** The one thing to say about it, or nothing when it passed. */
    public String headline() {
        if (!diagnoses.isEmpty()) {
            return diagnoses.get(0).message();
        }
        String firstLine = message.lines().findFirst().orElse("");
        return switch (status) {
            case PASSED, FAILED -> "";
            case COMPILE_ERROR -> "It does not compile: " + firstLine;
            case MISSING, GRADER_ERROR -> firstLine;
        };
    }
}
