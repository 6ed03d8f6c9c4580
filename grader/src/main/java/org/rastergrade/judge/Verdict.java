package org.rastergrade.judge;

import java.util.List;
import org.rastergrade.exercise.Exercise;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.FeedbackLevel;
import org.rastergrade.results.Status;

/** An exercise's result, and the evidence for it. */
public record Verdict(Exercise exercise, ExerciseResult result, Feedback feedback) {
    public static Verdict unrun(Exercise exercise, Status status, String message, List<String> files) {
        Exercise.Heading heading = exercise.heading();
        return new Verdict(
                exercise,
                ExerciseResult.unrun(heading.id(), heading.title(), status, heading.points(), message),
                Feedback.ofFiles(files));
    }

    /** What the exercise's feedback level lets a student see. */
    public Verdict forStudent() {
        return new Verdict(
                exercise,
                result.forStudent(),
                result.feedback() == FeedbackLevel.FULL ? feedback : Feedback.ofFiles(feedback.files()));
    }
}
