package org.rastergrade.exercise;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rastergrade.algorithm.RecordedAlgorithm;
import org.rastergrade.document.Document;
import org.rastergrade.trace.Trace;

/** Writes loaded exercises out again, as files that need nothing beside them: no seed, and no solution. */
public final class Copies {
    private static final ObjectMapper JSON = new ObjectMapper();

    private Copies() {}

    public static String fileName(Exercise exercise) {
        return exercise.id() + ".yaml";
    }

    /** Every case that the exercise has, spelled out. */
    public static String exercise(Exercise exercise) {
        Exercise.Heading heading = exercise.heading();
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("format", Document.FORMAT);
        keys.put("id", heading.id());
        keys.put("title", heading.title());
        keys.put("statement", heading.statement());
        if (exercise.algorithm() instanceof RecordedAlgorithm) {
            keys.put("interface", exercise.shape().type().getSimpleName());
        } else {
            keys.put("algorithm", exercise.algorithm().id());
        }
        if (!heading.className().isEmpty()) {
            keys.put("class", heading.className());
        }
        keys.put("points", number(heading.points()));
        addMarking(exercise, keys);
        keys.put("withheld", heading.withheld());
        keys.put(
                "cases",
                exercise.cases().stream().map(each -> entry(exercise, each)).toList());
        return yaml(keys);
    }

    private static void addMarking(Exercise exercise, Map<String, Object> keys) {
        Marking marking = exercise.marking();
        // The public cases of an instructor's own solution may happen to have no decision values.
        boolean decides = !(exercise.algorithm() instanceof RecordedAlgorithm)
                || exercise.cases().stream()
                        .anyMatch(each -> each.problem().reference().decisionCount() > 0);
        double share = decides ? marking.decisionShare() : 0;
        keys.put("marking", marking.scheme().id());
        if (!marking.costs().isEmpty()) {
            keys.put("costs", marking.costs());
        }
        keys.put(
                "convention",
                marking.pinned() == null || !decides ? "any" : marking.pinned().name());
        if (!marking.required().isEmpty()) {
            keys.put("require", marking.required());
        }
        keys.put("shares", sorted(Map.of("pixels", number(100 * (1 - share)), "decisions", number(100 * share))));
        Map<String, Object> rules = new LinkedHashMap<>();
        marking.rules().forEach((rule, cost) -> rules.put(rule.id(), number(cost)));
        keys.put("rules", rules);
        keys.put(
                "limits",
                sorted(Map.of(
                        "steps-per-pixel",
                        marking.limits().stepsPerPixel(),
                        "memory-mb",
                        marking.limits().memoryMegabytes())));
        keys.put("feedback", marking.feedback().id());
    }

    private static Map<String, Object> entry(Exercise exercise, Case each) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("name", each.name());
        keys.put("group", each.group());
        keys.put(
                "input",
                new com.fasterxml.jackson.databind.util.RawValue(
                        Inputs.write(exercise.shape(), each.problem().input())));
        if (each.hidden()) {
            keys.put("hidden", true);
        }
        if (each.weight() != 1) {
            keys.put("weight", number(each.weight()));
        }
        if (exercise.algorithm() instanceof RecordedAlgorithm) {
            keys.put("expect", expectation(each.problem().reference()));
        }
        return keys;
    }

    private static Map<String, Object> expectation(Trace trace) {
        List<List<Number>> pixels = new ArrayList<>();
        for (int plot = 0; plot < trace.plotCount(); plot++) {
            pixels.add(
                    trace.shaded()
                            ? List.of(trace.x(plot), trace.y(plot), number(trace.intensity(plot)), trace.color(plot))
                            : List.of(trace.x(plot), trace.y(plot)));
        }
        Map<String, Object> keys = new LinkedHashMap<>(Map.of("pixels", pixels));
        if (trace.decisionCount() > 0) {
            keys.put(
                    "decisions",
                    Arrays.stream(trace.decisions()).mapToObj(Copies::number).toList());
        }
        return keys;
    }

    /** An assignment file for copies that lie in the given folder beside it. It names no overrides. */
    public static String assignment(Assignment assignment, String folder) {
        Assignment.Terms terms = assignment.terms();
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("format", Document.FORMAT);
        keys.put("title", assignment.title());
        keys.put(
                "exercises",
                assignment.exercises().stream()
                        .map(each -> folder + fileName(each))
                        .toList());
        terms.zone().ifPresent(zone -> keys.put("timezone", zone.getId()));
        terms.due().ifPresent(due -> keys.put("due", due.toString()));
        terms.late()
                .ifPresent(late -> keys.put(
                        "late",
                        sorted(Map.of(
                                "grace-minutes",
                                late.grace().toMinutes(),
                                "percent-per-day",
                                number(late.percentPerDay()),
                                "max-percent",
                                number(late.maxPercent())))));
        return yaml(keys);
    }

    private static Map<String, Object> sorted(Map<String, Object> keys) {
        return new TreeMap<>(keys);
    }

    private static Number number(double value) {
        return new BigDecimal(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
    }

    /** A line for each key and each item of a list. The values are JSON, which is YAML too, and far more compact. */
    private static String yaml(Map<String, Object> keys) {
        StringBuilder text = new StringBuilder();
        keys.forEach((key, value) -> {
            text.append(key).append(':');
            if (value instanceof List<?> items && !items.isEmpty()) {
                items.forEach(item -> text.append("\n  - ").append(json(item)));
            } else {
                text.append(' ').append(json(value));
            }
            text.append('\n');
        });
        return text.toString();
    }

    private static String json(Object value) {
        try {
            return JSON.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
