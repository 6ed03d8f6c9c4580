package org.rastergrade.output.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.rastergrade.results.Adjustment;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.GroupResult;
import org.rastergrade.results.PointScale;
import org.rastergrade.results.Status;
import org.rastergrade.results.SubmissionResult;

/** A student's result as plain text, for places that cannot show a page. */
public final class Letter {
    private Letter() {}

    public static String of(String title, SubmissionResult whole, PointScale scale) {
        SubmissionResult result = whole.forStudent();
        return Terminal.capture(out -> {
            out.line(title + ": " + scale.outOf(result.score(), result.max()));
            adjustments(result, scale).forEach(each -> out.line("  " + each));
            result.notes().forEach(note -> out.line("  " + note));
            for (ExerciseResult exercise : result.exercises()) {
                out.line();
                out.line(exercise.title() + ": " + scale.outOf(exercise.score(), exercise.max()) + ", "
                        + Phrases.status(exercise.status()));
                out.indented("  ", exercise.message());
                bill(exercise, scale).forEach(mistake -> out.line("  * " + mistake));
                for (GroupResult group : exercise.groups()) {
                    if (group.passed() < group.cases()) {
                        out.line("  " + group.name() + ": " + group.passed() + " of " + group.cases() + " passed");
                    }
                }
            }
        });
    }

    /** The mistakes and adjustments with their points, and then the score, on one line. */
    public static String comment(SubmissionResult whole, PointScale scale) {
        SubmissionResult result = whole.forStudent();
        List<String> sentences = new ArrayList<>();
        for (ExerciseResult exercise : result.exercises()) {
            if (exercise.status() != Status.PASSED) {
                String mistakes =
                        exercise.diagnoses().isEmpty() ? exercise.headline() : String.join(" ", bill(exercise, scale));
                sentences.add((result.exercises().size() > 1 ? exercise.title() + ": " : "")
                        + (mistakes.isEmpty() ? "Not every case passes." : mistakes));
            }
        }
        if (sentences.isEmpty()) {
            sentences.add("Every case passes.");
        }
        adjustments(result, scale).forEach(each -> sentences.add(StringUtils.capitalize(each) + "."));
        sentences.add(closing(result, scale));
        return Terminal.capture(out -> out.line(String.join(" ", sentences)))
                .replace('\n', ' ')
                .strip();
    }

    /** The sentence by which {@link SignedComment} knows where the grader's part ends. */
    public static String closing(SubmissionResult result, PointScale scale) {
        return "Score: " + scale.outOf(result.score(), result.max()) + ".";
    }

    /** A line for each mistake. */
    public static List<String> bill(ExerciseResult exercise, PointScale scale) {
        return exercise.diagnoses().stream()
                .map(each -> Phrases.billed(each, scale.change(exercise.max(), -exercise.costOf(each))))
                .toList();
    }

    private static List<String> adjustments(SubmissionResult result, PointScale scale) {
        List<String> lines = new ArrayList<>();
        double total = Objects.requireNonNullElse(result.rawScore(), 0.0);
        for (Adjustment each : result.adjustments()) {
            lines.add(
                    Phrases.adjustment(new Adjustment(each.kind(), scale.change(total, each.points()), each.reason())));
            total += each.points();
        }
        return lines;
    }
}
