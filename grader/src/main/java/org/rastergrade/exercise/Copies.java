package org.rastergrade.exercise;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.RecordedAlgorithm;
import org.rastergrade.document.Document;
import org.rastergrade.trace.Trace;

/** Writes loaded exercises out again, as files that need nothing beside them: no seed, and no solution. */
public final class Copies {
    private Copies() {}

    public static String fileName(Exercise exercise) {
        return exercise.id() + ".yaml";
    }

    /** Every case that the exercise has, spelled out.  */
    public static String exercise(Exercise exercise) {
        Exercise.Heading heading = exercise.heading();
        Marking marking = exercise.marking();
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put("format", Integer.toString(Document.FORMAT));
        keys.put("id", Inputs.quote(heading.id()));
        keys.put("title", Inputs.quote(heading.title()));
        keys.put("statement", Inputs.quote(heading.statement()));
        if (exercise.algorithm() instanceof RecordedAlgorithm) {
            keys.put("interface", Inputs.quote(exercise.shape().type().getSimpleName()));
        } else {
            keys.put("algorithm", Inputs.quote(exercise.algorithm().id()));
        }
        if (!heading.className().isEmpty()) {
            keys.put("class", Inputs.quote(heading.className()));
        }
        keys.put("points", number(heading.points()));
        // The public cases of an instructor's own solution may happen to have no decision values.
        boolean decides = !(exercise.algorithm() instanceof RecordedAlgorithm)
                || exercise.cases().stream()
                        .anyMatch(each -> each.problem().reference().decisionCount() > 0);
        keys.put(
                "convention",
                Inputs.quote(
                        marking.pinned() == null || !decides
                                ? "any"
                                : marking.pinned().name()));
        if (!marking.required().isEmpty()) {
            keys.put("require", marking.required());
        }
        double share = decides ? marking.decisionShare() : 0;
        keys.put("shares", "{pixels: " + number(100 * (1 - share)) + ", decisions: " + number(100 * share) + "}");
        keys.put(
                "rules",
                marking.rules().entrySet().stream()
                        .map(rule -> rule.getKey().id() + ": " + number(rule.getValue()))
                        .collect(joining(", ", "{", "}")));
        keys.put(
                "limits",
                "{steps-per-pixel: " + marking.limits().stepsPerPixel() + ", memory-mb: "
                        + marking.limits().memoryMegabytes() + "}");
        keys.put("feedback", marking.feedback().id());
        keys.put("withheld", Integer.toString(heading.withheld()));
        keys.put(
                "cases",
                exercise.cases().isEmpty()
                        ? "[]"
                        : exercise.cases().stream()
                                .map(each -> "\n  - " + entry(exercise, each))
                                .collect(joining()));
        return keys.entrySet().stream()
                .map(key -> key.getKey() + ":" + (key.getValue().startsWith("\n") ? "" : " ") + key.getValue() + "\n")
                .collect(joining());
    }

    private static String entry(Exercise exercise, Case each) {
        return "{name: " + Inputs.quote(each.name()) + ", group: " + Inputs.quote(each.group())
                + ", input: " + Inputs.write(exercise.shape(), each.problem().input())
                + (each.hidden() ? ", hidden: true" : "")
                + (each.weight() == 1 ? "" : ", weight: " + number(each.weight()))
                + (exercise.algorithm() instanceof RecordedAlgorithm
                        ? ", expect: " + expectation(each.problem().reference())
                        : "")
                + "}";
    }

    private static String expectation(Trace trace) {
        String pixels = IntStream.range(0, trace.plotCount())
                .mapToObj(plot -> "[" + trace.x(plot) + "," + trace.y(plot)
                        + (trace.shaded() ? "," + number(trace.intensity(plot)) + "," + trace.color(plot) : "") + "]")
                .collect(joining(",", "[", "]"));
        String decisions =
                Arrays.stream(trace.decisions()).mapToObj(Copies::number).collect(joining(",", "[", "]"));
        return "{pixels: " + pixels + (trace.decisionCount() == 0 ? "" : ", decisions: " + decisions) + "}";
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** An assignment file for copies that lie in the given folder beside it. It names no overrides. */
    public static String assignment(Assignment assignment, String folder) {
        StringBuilder text = new StringBuilder(
                "format: " + Document.FORMAT + "\ntitle: " + Inputs.quote(assignment.title()) + "\nexercises:\n");
        assignment
                .exercises()
                .forEach(each -> text.append("  - ")
                        .append(Inputs.quote(folder + fileName(each)))
                        .append('\n'));
        Assignment.Terms terms = assignment.terms();
        terms.zone()
                .ifPresent(zone -> text.append("timezone: ")
                        .append(Inputs.quote(zone.getId()))
                        .append('\n'));
        terms.due().ifPresent(due -> text.append("due: ").append(due).append('\n'));
        terms.late()
                .ifPresent(late -> text.append("late: {grace-minutes: ")
                        .append(late.grace().toMinutes())
                        .append(", percent-per-day: ")
                        .append(number(late.percentPerDay()))
                        .append(", max-percent: ")
                        .append(number(late.maxPercent()))
                        .append("}\n"));
        return text.toString();
    }
}
