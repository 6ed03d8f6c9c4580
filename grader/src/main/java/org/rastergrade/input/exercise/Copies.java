package org.rastergrade.input.exercise;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.RecordedAlgorithm;
import org.rastergrade.run.Language;
import org.rastergrade.support.document.Document;
import org.rastergrade.trace.Trace;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Writes loaded exercises out again, as files that need nothing beside them: no seed, and no solution. */
public final class Copies {
    /** Of the room in a file, the probes get no more than this many pixels take. */
    private static final int MOST_PROBE_PIXELS = 40_000;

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
        if (exercise.shape() instanceof TaskShape task) {
            keys.put("interface", Map.of("text", task.source().text()));
        } else if (exercise.algorithm() instanceof RecordedAlgorithm) {
            keys.put("interface", exercise.shape().type().getSimpleName());
        } else {
            keys.put("algorithm", exercise.algorithm().id());
        }
        if (!heading.className().isEmpty()) {
            keys.put("class", heading.className());
        }
        if (exercise.isTable()) {
            keys.put("answer", "table");
        } else {
            keys.put("languages", heading.languages().stream().map(Language::id).toList());
        }
        keys.put("points", number(heading.points()));
        addMarking(exercise, keys);
        keys.put("withheld", heading.withheld());
        keys.put(
                "cases",
                exercise.cases().stream().map(each -> entry(exercise, each)).toList());
        if (exercise.algorithm() instanceof RecordedAlgorithm) {
            keys.put("probes", probes(exercise));
        }
        return yaml(keys);
    }

    /** What explains a failure without the solution at hand. Fresh inputs may betray hidden ones, and go with those. */
    private static List<Map<String, Object>> probes(Exercise exercise) {
        Algorithm algorithm = exercise.algorithm();
        List<Input> inputs = new ArrayList<>(algorithm.probes());
        inputs.addAll(exercise.heading().withheld() == 0 ? algorithm.freshInputs() : List.of());
        List<Map<String, Object>> probes = new ArrayList<>();
        int pixels = 0;
        for (int i = 0; i < inputs.size(); i++) {
            Trace trace = algorithm.problem(inputs.get(i)).reference();
            if (pixels + trace.plotCount() <= MOST_PROBE_PIXELS) {
                pixels += trace.plotCount();
                Map<String, Object> keys = new LinkedHashMap<>();
                keys.put("input", Inputs.values(exercise.shape(), inputs.get(i)));
                keys.put("hidden", i >= algorithm.probes().size());
                keys.put("expect", expectation(trace));
                probes.add(keys);
            }
        }
        return probes;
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
        keys.put("input", Inputs.values(exercise.shape(), each.problem().input()));
        if (each.hidden()) {
            keys.put("hidden", true);
        }
        if (each.variant()) {
            keys.put("variant", true);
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
        if (!trace.vertices().isEmpty()) {
            keys.put(
                    "vertices",
                    trace.vertices().stream()
                            .map(each -> List.of(number(each.x()), number(each.y())))
                            .toList());
        }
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
        return value == (long) value ? (Number) (long) value : (Number) value;
    }

    /** A line for each key, and for each item of a list. */
    private static String yaml(Map<String, Object> keys) {
        DumperOptions options = new DumperOptions();
        options.setDefaultFlowStyle(DumperOptions.FlowStyle.FLOW);
        options.setSplitLines(false);
        options.setDereferenceAliases(true);
        options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
        Yaml yaml = new Yaml(options);
        MappingNode root = (MappingNode) yaml.represent(keys);
        root.setFlowStyle(DumperOptions.FlowStyle.BLOCK);
        for (NodeTuple entry : root.getValue()) {
            if (entry.getValueNode() instanceof SequenceNode list) {
                list.setFlowStyle(DumperOptions.FlowStyle.BLOCK);
            }
        }
        StringWriter text = new StringWriter();
        yaml.serialize(root, text);
        return text.toString();
    }
}
