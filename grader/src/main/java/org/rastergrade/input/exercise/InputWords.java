package org.rastergrade.input.exercise;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.rastergrade.algorithm.Field;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.Words;
import org.rastergrade.support.document.Node;
import org.rastergrade.support.fault.BadInputException;

/**
 * An input as the words of a command line, in the order of the method's parameters. A list in the last place takes all
 * the words that are left, and any other is one word with commas.
 */
public final class InputWords {
    private final String place;
    private final Deque<String> left;
    private final BadInputException miscounted;

    private InputWords(Shape shape, String place, List<String> words) {
        this.place = place;
        left = new ArrayDeque<>(RoundBrackets.numbers(words));
        miscounted = new BadInputException(
                place + ": expected " + usage(shape) + ", but got " + Words.count(words.size(), "value"));
    }

    public static Input parse(Shape shape, String place, List<String> words) {
        InputWords reader = new InputWords(shape, place, words);
        Map<String, Node> entries = new LinkedHashMap<>();
        for (Field field : shape.fields()) {
            if (!reader.left.isEmpty() || field.fallback() == null) {
                entries.put(field.name(), reader.value(field, isLast(field, shape)));
            }
        }
        if (!reader.left.isEmpty()) {
            throw reader.miscounted;
        }
        return Inputs.read(shape, Node.mapping(place, entries));
    }

    private static boolean isLast(Field field, Shape shape) {
        return shape.fields().indexOf(field) == shape.fields().size() - 1;
    }

    private Node value(Field field, boolean last) {
        String name = field.name();
        return switch (field.type()) {
            case WHOLE, REAL, TEXT, FLAG -> Node.scalar(place, name, word());
            case POINT -> list(name, List.of(word(), word()));
            case POINTS -> {
                List<Node> points = new ArrayList<>();
                for (Iterator<String> each = items(last, true).iterator(); each.hasNext(); ) {
                    String x = each.next();
                    if (!each.hasNext()) {
                        throw miscounted;
                    }
                    points.add(list(name, List.of(x, each.next())));
                }
                yield Node.list(place, name, points);
            }
            case WHOLES, REALS, TEXTS -> list(name, items(last, field.type() != Field.Type.TEXTS));
            case ROWS ->
                Node.list(
                        place,
                        name,
                        split(word(), "/").stream()
                                .map(row -> list(name, split(row, ",")))
                                .toList());
        };
    }

    private List<String> items(boolean last, boolean numbers) {
        if (!last) {
            return split(word(), ",");
        }
        List<String> items = new ArrayList<>();
        while (!left.isEmpty()) {
            items.addAll(numbers ? split(word(), ",") : List.of(word()));
        }
        return items;
    }

    private static List<String> split(String word, String separator) {
        return word.isEmpty() ? List.of() : List.of(word.split(separator, -1));
    }

    private String word() {
        return Optional.ofNullable(left.poll()).orElseThrow(() -> miscounted);
    }

    private Node list(String name, List<String> words) {
        return Node.list(
                place,
                name,
                words.stream().map(word -> Node.scalar(place, name, word)).toList());
    }

    /** What {@link #parse} reads as this input. Values at the end are left out where they are the default. */
    public static List<String> of(Shape shape, Input input) {
        Map<String, Object> values = Inputs.values(shape, input);
        List<String> words = new ArrayList<>();
        int needed = 0;
        for (Field field : shape.fields()) {
            Object value = requireNonNull(values.get(field.name()));
            if (value instanceof List<?> rows && field.type() == Field.Type.ROWS) {
                words.add(rows.stream()
                        .map(row -> String.join(",", flattened(row)))
                        .collect(Collectors.joining("/")));
            } else if (field.type() == Field.Type.POINT || isLast(field, shape)) {
                words.addAll(flattened(value));
            } else {
                words.add(String.join(",", flattened(value)));
            }
            if (!Objects.deepEquals(field.fallback(), input.arguments().get(field.position()))) {
                needed = words.size();
            }
        }
        return words.subList(0, needed);
    }

    private static List<String> flattened(Object value) {
        return value instanceof List<?> items
                ? items.stream().flatMap(item -> flattened(item).stream()).toList()
                : List.of(value.toString());
    }

    public static String usage(Shape shape) {
        StringJoiner usage = new StringJoiner(" ");
        for (Field field : shape.fields()) {
            String words = switch (field.type()) {
                case POINT -> field.name() + ".x " + field.name() + ".y";
                case POINTS -> isLast(field, shape) ? "x y x y ..." : "x,y,x,y,...";
                case WHOLES, REALS, TEXTS -> field.name() + (isLast(field, shape) ? "..." : ",...");
                case ROWS -> field.name() + " (as 1,2/3,4)";
                case WHOLE, REAL, TEXT, FLAG -> field.name();
            };
            usage.add(field.fallback() == null ? words : "[" + words + "]");
        }
        return usage.toString();
    }
}
