package org.rastergrade.report;

import static java.util.stream.Collectors.joining;

import java.util.Objects;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.Scores;
import org.rastergrade.results.Status;
import org.rastergrade.results.SubmissionResult;

/** A student's result as plain text, for places that cannot show a page. */
public final class Letter {
    /** It marks the part of a comment that a later export may replace. What stands before it is the instructor's. */
    private static final String SIGNATURE = "Autograder: ";

    private Letter() {}

    /** A comment of the LMS, with the grader's part added or replaced. */
    public static String signed(String old, String feedback) {
        String own = old.contains(SIGNATURE)
                ? old.substring(0, old.indexOf(SIGNATURE)).strip()
                : old;
        return (own.isEmpty() ? "" : own + " ") + SIGNATURE + feedback;
    }

    public static String of(String title, SubmissionResult whole) {
        SubmissionResult result = whole.forStudent();
        return Terminal.capture(out -> {
            out.line(title + ": " + Scores.outOf(result.score(), result.max()));
            result.adjustments().forEach(each -> out.line("  " + Phrases.adjustment(each)));
            result.notes().forEach(note -> out.line("  " + note));
            for (ExerciseResult exercise : result.exercises()) {
                out.line();
                out.line(exercise.title() + ": " + Scores.outOf(exercise.score(), exercise.max()) + ", "
                        + Phrases.status(exercise.status()));
                out.indented("  ", exercise.message());
                exercise.diagnoses().forEach(diagnosis -> out.line("  * " + diagnosis.message()));
                exercise.groups().stream()
                        .filter(group -> group.passed() < group.cases())
                        .forEach(group -> out.line(
                                "  " + group.name() + ": " + group.passed() + " of " + group.cases() + " passed"));
            }
        });
    }

    /** The main thing to tell the student, on one line. It is about the exercise that lost the most. */
    public static String headline(SubmissionResult whole) {
        SubmissionResult result = whole.forStudent();
        String main = result.exercises().stream()
                .filter(each -> each.status() != Status.PASSED)
                .reduce((worst, next) -> lost(next) > lost(worst) ? next : worst)
                .map(worst -> (result.exercises().size() > 1 ? worst.title() + ": " : "")
                        + (worst.headline().isEmpty() ? "Not every case passes." : worst.headline()))
                .orElse("Every case passes.");
        String adjustments = result.adjustments().stream()
                .map(each -> " " + Phrases.adjustment(each) + ".")
                .collect(joining());
        return Terminal.capture(out -> out.line(main + adjustments))
                .replace('\n', ' ')
                .strip();
    }

    private static double lost(ExerciseResult result) {
        return result.max() - Objects.requireNonNullElse(result.score(), 0.0);
    }
}
