package org.rastergrade.assess.mark;

import java.util.List;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.results.Diagnosis;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.Status;

/** An exercise's result, and the evidence for it. */
public record Verdict(Exercise exercise, ExerciseResult result, Feedback feedback) {
    public static Verdict unrun(Exercise exercise, Status status, String message, List<String> files) {
        Exercise.Heading heading = exercise.heading();
        List<Diagnosis> diagnoses = List.of();
        if (status == Status.COMPILE_ERROR && exercise.marking().byMistake()) {
            String title = "It does not compile";
            diagnoses = List.of(new Diagnosis(
                    "does-not-compile",
                    title,
                    title + ". Begin with the first of the compiler's messages.",
                    heading.points(),
                    List.of()));
        }
        return new Verdict(
                exercise,
                ExerciseResult.unrun(heading.id(), heading.title(), status, heading.points(), message, diagnoses),
                Feedback.ofFiles(files));
    }

    public Verdict flagged(String reason) {
        return new Verdict(exercise, result.flagged(reason), feedback);
    }

    /** What the exercise's feedback level lets a student see. */
    public Verdict forStudent() {
        return new Verdict(
                exercise,
                result.forStudent(),
                result.feedback().showsMistakes() ? feedback : Feedback.ofFiles(feedback.files()));
    }
}
