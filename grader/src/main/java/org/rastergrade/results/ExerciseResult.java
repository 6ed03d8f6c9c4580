package org.rastergrade.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One student's result for one exercise.
 *
 * @param score null after a fault of the grader
 * @param message the compiler's output, why no class was found, or a note on how the class was chosen
 * @param convention the recognised convention, in words
 * @param hiddenFailures for the instructor alone
 * @param attention why a person should look at it; for the instructor alone
 * @param repair a diff with which the submission passes every case
 * @param partialRepair a diff that mends some of the mistakes, where none mends all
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
        List<String> hiddenFailures,
        List<String> attention,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String repair,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String partialRepair) {

    /** A result for which no case was run. */
    public static ExerciseResult unrun(
            String id, String title, Status status, double max, String message, List<Diagnosis> diagnoses) {
        Double score = status == Status.GRADER_ERROR ? null : 0.0;
        List<String> attention = List.of(firstLine(status, message));
        return new ExerciseResult(
                id,
                title,
                status,
                score,
                max,
                diagnoses,
                message,
                "",
                List.of(),
                List.of(),
                null,
                FeedbackLevel.FULL,
                List.of(),
                attention,
                null,
                null);
    }

    /** What the student may see of it. */
    public ExerciseResult forStudent() {
        boolean full = feedback.showsMistakes();
        boolean fix = feedback == FeedbackLevel.FIX;
        List<Breach> unexplained = breaches.stream()
                .map(each -> new Breach(each.rule(), "", each.cost()))
                .toList();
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
                feedback == FeedbackLevel.SCORE ? List.of() : full ? breaches : unexplained,
                full ? effort : null,
                feedback,
                List.of(),
                List.of(),
                fix ? repair : null,
                fix ? partialRepair : null);
    }

    /** The same, with one more reason for the instructor to look at it. */
    public ExerciseResult flagged(String reason) {
        return new ExerciseResult(
                id,
                title,
                status,
                score,
                max,
                diagnoses,
                message,
                convention,
                groups,
                breaches,
                effort,
                feedback,
                hiddenFailures,
                Stream.concat(attention.stream(), Stream.of(reason)).toList(),
                repair,
                partialRepair);
    }

    /** As a starter does that nobody has touched. */
    public boolean drawsNothing() {
        return diagnoses.stream().anyMatch(each -> each.id().equals("draws-nothing"));
    }

    /** The repair, whole or not. */
    public Optional<String> diff() {
        return Optional.ofNullable(repair == null ? partialRepair : repair);
    }

    /** What a diagnosis cost. That of a broken rule stands among the breaches, so that it is counted once. */
    public double costOf(Diagnosis diagnosis) {
        return diagnosis.cost()
                + breaches.stream()
                        .filter(each -> each.rule().equals(diagnosis.id()))
                        .mapToDouble(Breach::cost)
                        .sum();
    }

    /** The one thing to say about it, or nothing when it passed. */
    public String headline() {
        boolean ran = !groups.isEmpty() || status == Status.FAILED;
        return ran && !diagnoses.isEmpty() ? diagnoses.get(0).message() : firstLine(status, message);
    }

    private static String firstLine(Status status, String message) {
        String firstLine = message.lines().findFirst().orElse("");
        return switch (status) {
            case PASSED, FAILED -> "";
            case COMPILE_ERROR -> "It does not compile: " + firstLine;
            case MISSING, GRADER_ERROR -> firstLine;
        };
    }
}
