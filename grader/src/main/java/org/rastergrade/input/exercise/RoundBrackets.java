package org.rastergrade.input.exercise;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rastergrade.algorithm.Field;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.support.document.Node;

/** Lets a point be written as in a textbook, (9, 18), although YAML cuts that in two at the comma. */
final class RoundBrackets {
    private static final String NUMBER = " *([^\\s(),]+) *";
    private static final Pattern POINT = Pattern.compile("\\(" + NUMBER + "," + NUMBER + "\\)");

    private RoundBrackets() {}

    /** The input, with its points as if they stood in square brackets. */
    static Node squared(Shape shape, Node input) {
        Map<String, Field.Type> types = new HashMap<>();
        shape.fields().forEach(field -> types.put(field.name(), field.type()));
        Map<String, Node> squared = new LinkedHashMap<>();
        Deque<Map.Entry<String, Node>> left = new ArrayDeque<>(input.entries().entrySet());
        while (!left.isEmpty()) {
            Map.Entry<String, Node> entry = left.remove();
            Field.Type type = types.get(entry.getKey());
            String text = type == Field.Type.POINT || type == Field.Type.POINTS ? written(entry.getValue()) : "";
            if (!text.contains("(")) {
                squared.put(entry.getKey(), entry.getValue());
                continue;
            }
            // Between braces, what follows the comma has become a key of its own.
            while (!left.isEmpty() && left.element().getKey().matches("\\(.*|.*\\)")) {
                text += "," + left.remove().getKey();
            }
            squared.put(entry.getKey(), points(entry.getKey(), entry.getValue(), text, type == Field.Type.POINT));
        }
        return squared.equals(input.entries()) ? input : Node.mapping(input.place(), squared);
    }

    private static String written(Node value) {
        if (value.isScalar()) {
            return value.text();
        }
        return value.isList()
                ? value.items().stream().map(RoundBrackets::written).collect(joining(","))
                : "";
    }

    private static Node points(String name, Node value, String text, boolean single) {
        List<Node> points = new ArrayList<>();
        Matcher point = POINT.matcher(text);
        while (point.find()) {
            List<Node> coordinates = List.of(
                    Node.scalar(value.place(), name, point.group(1)), Node.scalar(value.place(), name, point.group(2)));
            points.add(Node.list(value.place(), name, coordinates));
        }
        if (!point.replaceAll("").matches("[ ,]*") || (single && points.size() != 1)) {
            throw value.error("write the points of '" + name + "' in square brackets, as [9, 18]");
        }
        return single ? points.get(0) : Node.list(value.place(), name, points);
    }

    /** The words of a command line, with each point in round brackets as two. */
    static List<String> numbers(List<String> words) {
        List<String> numbers = new ArrayList<>();
        for (String word : words) {
            Matcher point = POINT.matcher(word);
            numbers.addAll(point.matches() ? List.of(point.group(1), point.group(2)) : List.of(word));
        }
        return numbers;
    }
}
