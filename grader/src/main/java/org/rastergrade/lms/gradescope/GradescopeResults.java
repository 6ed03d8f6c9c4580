package org.rastergrade.lms.gradescope;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.rastergrade.input.exercise.Assignment;
import org.rastergrade.input.exercise.Case;
import org.rastergrade.output.text.Letter;
import org.rastergrade.output.text.Phrases;
import org.rastergrade.output.text.Terminal;
import org.rastergrade.results.Breach;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.GroupResult;
import org.rastergrade.results.PointScale;
import org.rastergrade.results.Scores;
import org.rastergrade.results.Status;
import org.rastergrade.results.SubmissionResult;

/** A result in the form of Gradescope's results.json. */
public final class GradescopeResults {
    private static final double LARGEST_ROUNDING_ERROR = 0.05;

    private GradescopeResults() {}

    public static ObjectNode of(Assignment assignment, SubmissionResult result) {
        ObjectNode root = JsonNodeFactory.instance
                .objectNode()
                .put("stdout_visibility", "hidden")
                .put("output_format", "text");
        if (result.score() == null) {
            // Without a score Gradescope shows a failed run, where a zero would pass for a grade.
            return root.put(
                    "output",
                    "The grader failed, which is not your doing. Submit again, or tell your instructor."
                            + reasons(result));
        }
        root.put("score", result.score()).put("output", output(result));
        ArrayNode tests = root.putArray("tests");
        for (int index = 0; index < result.exercises().size(); index++) {
            ExerciseResult exercise = result.exercises().get(index);
            if (exercise.groups().isEmpty()) {
                boolean ran = exercise.status() == Status.PASSED || exercise.status() == Status.FAILED;
                boolean hidden = ran
                        && assignment.exercises().get(index).cases().stream().anyMatch(Case::hidden);
                test(
                                tests,
                                exercise.title(),
                                requireNonNull(exercise.score()),
                                exercise.max(),
                                exercise.status() == Status.PASSED,
                                hidden)
                        .put("output", exercise.message());
            }
            for (GroupResult group : exercise.groups()) {
                test(
                                tests,
                                exercise.title() + ": " + group.name(),
                                group.score(),
                                group.max(),
                                group.passed() == group.cases(),
                                group.hidden())
                        .put("output", group.passed() + " of " + group.cases() + " cases pass.");
            }
            addBalance(tests, exercise);
            exercise.breaches()
                    .forEach(breach -> test(
                                    tests,
                                    exercise.title() + ": rule " + breach.rule(),
                                    -breach.cost(),
                                    0,
                                    false,
                                    !shows(exercise, breach))
                            .put("output", breach.message()));
        }
        return root;
    }

    private static String reasons(SubmissionResult result) {
        return result.exercises().stream()
                .filter(each -> each.score() == null)
                .map(each -> "\n" + each.title() + ": " + each.message())
                .collect(joining());
    }

    /** Makes the tests add up to the score, where that comes from the mistakes and not from the cases. */
    private static void addBalance(ArrayNode tests, ExerciseResult exercise) {
        double forCases =
                exercise.groups().stream().mapToDouble(GroupResult::score).sum();
        double forRules = exercise.breaches().stream().mapToDouble(Breach::cost).sum();
        double balance = Scores.round(requireNonNull(exercise.score()) + forRules - forCases);
        if (!exercise.groups().isEmpty() && Math.abs(balance) > LARGEST_ROUNDING_ERROR) {
            boolean hidden = exercise.groups().stream().anyMatch(GroupResult::hidden);
            test(tests, exercise.title() + ": each mistake is charged once", balance, 0, balance > 0, hidden)
                    .put("output", String.join("\n", Letter.bill(exercise, PointScale.SAME)));
        }
    }

    private static boolean shows(ExerciseResult exercise, Breach breach) {
        return exercise.groups().stream().noneMatch(GroupResult::hidden)
                || !breach.message().contains("hidden case");
    }

    /** Everyone sees this at once, so it does not say how the hidden cases went. */
    private static String output(SubmissionResult result) {
        return Terminal.capture(out -> {
            result.notes().forEach(out::line);
            result.adjustments().forEach(each -> out.line(each.kind() + ": " + each.reason()));
            for (ExerciseResult exercise : result.exercises()) {
                out.line(exercise.title());
                out.indented("  ", exercise.message());
                if (exercise.groups().stream().anyMatch(group -> !group.hidden() && group.passed() < group.cases())) {
                    exercise.diagnoses()
                            .forEach(diagnosis ->
                                    out.line("  * " + Phrases.billed(diagnosis, -exercise.costOf(diagnosis))));
                }
                if (exercise.groups().stream().anyMatch(GroupResult::hidden)) {
                    out.line("  The hidden cases are shown when grades are published.");
                }
            }
        });
    }

    private static ObjectNode test(
            ArrayNode tests, String name, double score, double max, boolean passed, boolean hidden) {
        return tests.addObject()
                .put("name", name)
                .put("score", score)
                .put("max_score", max)
                .put("status", passed ? "passed" : "failed")
                .put("visibility", hidden ? "after_published" : "visible")
                .put("output_format", "text");
    }
}
