package org.rastergrade.input.exercise;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Field;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.support.document.Node;
import org.rastergrade.trace.Pixel;

/** Converts between an {@link Input} and the way that files write it. */
public final class Inputs {
    private static final int MAX_ITEMS = 10_000;

    private Inputs() {}

    public static Input read(Shape shape, Node written) {
        Node input = RoundBrackets.squared(shape, written);
        input.withKeys(shape.fields().stream().map(Field::name).toList());
        List<Object> arguments = new ArrayList<>();
        for (Field field : shape.fields()) {
            if (field.fallback() != null && !input.has(field.name())) {
                arguments.add(field.fallback());
            } else {
                arguments.addAll(arguments(field, input.require(field.name())));
            }
        }
        Input read = Input.of(arguments.toArray());
        shape.objection(read).ifPresent(objection -> {
            throw input.error(objection);
        });
        return read;
    }

    private static List<Object> arguments(Field field, Node value) {
        return switch (field.type()) {
            case POINT -> List.of(coordinate(field, value, 0), coordinate(field, value, 1));
            case POINTS -> {
                List<Node> points = value.items(0, MAX_ITEMS, "[[x, y], ...]");
                yield List.of(
                        points.stream()
                                .mapToInt(point -> coordinate(field, point, 0))
                                .toArray(),
                        points.stream()
                                .mapToInt(point -> coordinate(field, point, 1))
                                .toArray());
            }
            case WHOLE -> List.of((int) value.whole(field.min(), field.max()));
            case REAL -> List.of(value.real(field.min(), field.max()));
            case TEXT -> List.of(value.text());
            case FLAG -> List.of(value.flag());
            case WHOLES -> List.of(wholes(field, value));
            case REALS ->
                List.of(numbers(value)
                        .mapToDouble(each -> each.real(field.min(), field.max()))
                        .toArray());
            case ROWS ->
                Collections.singletonList(value.items(0, MAX_ITEMS, "[[1, 2], ...]").stream()
                        .map(row -> wholes(field, row))
                        .toArray(int[][]::new));
            case TEXTS ->
                Collections.singletonList(value.items(0, MAX_ITEMS, "a list of texts").stream()
                        .map(Node::text)
                        .toArray(String[]::new));
        };
    }

    private static Stream<Node> numbers(Node list) {
        return list.items(0, MAX_ITEMS, "[1, 2, ...]").stream();
    }

    private static int[] wholes(Field field, Node list) {
        return numbers(list)
                .mapToInt(each -> (int) each.whole(field.min(), field.max()))
                .toArray();
    }

    private static int coordinate(Field field, Node point, int axis) {
        return (int) point.items(2, 2, "[x, y]").get(axis).whole(field.min(), field.max());
    }

    /** The input by its keys, as numbers, texts and lists of them. */
    static Map<String, Object> values(Shape shape, Input input) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Field field : shape.fields()) {
            Object value = switch (field.type()) {
                case POINT -> pair(input.point(field));
                case POINTS -> input.points(field).stream().map(Inputs::pair).toList();
                default -> asLists(input.arguments().get(field.position()));
            };
            values.put(field.name(), value);
        }
        return values;
    }

    private static List<Integer> pair(Pixel point) {
        return List.of(point.x(), point.y());
    }

    private static Object asLists(Object value) {
        return value.getClass().isArray()
                ? IntStream.range(0, Array.getLength(value))
                        .mapToObj(i -> asLists(Array.get(value, i)))
                        .toList()
                : value;
    }

    /** The input as it is written after {@code input:}. */
    public static String write(Shape shape, Input input) {
        StringJoiner written = new StringJoiner(", ", "{", "}");
        values(shape, input).forEach((key, value) -> written.add(key + ": " + write(value)));
        return written.toString();
    }

    private static String write(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(Inputs::write).toList().toString();
        }
        return value instanceof String text ? quote(text) : value.toString();
    }

    /** Text as a string of both JSON and YAML. */
    public static String quote(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
