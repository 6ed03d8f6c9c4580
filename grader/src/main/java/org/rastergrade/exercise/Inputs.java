package org.rastergrade.exercise;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.rastergrade.algorithm.Field;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.Words;
import org.rastergrade.document.Node;
import org.rastergrade.fault.BadInputException;
import org.rastergrade.trace.Pixel;

/** Converts between an {@link Input} and the way that files and command lines write it. */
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
            case TEXTS ->
                Collections.singletonList(value.items(0, MAX_ITEMS, "a list of texts").stream()
                        .map(Node::text)
                        .toArray(String[]::new));
        };
    }

    private static int coordinate(Field field, Node point, int axis) {
        return (int) point.items(2, 2, "[x, y]").get(axis).whole(field.min(), field.max());
    }

    /** Reads words in the order of the fields. A list takes all the words that are left. */
    public static Input parse(Shape shape, String place, List<String> words) {
        Deque<String> left = new ArrayDeque<>(RoundBrackets.numbers(words));
        Map<String, Node> entries = new LinkedHashMap<>();
        BadInputException miscounted = new BadInputException(
                place + ": expected " + usage(shape) + ", but got " + Words.count(words.size(), "value"));
        for (Field field : shape.fields()) {
            if (left.isEmpty() && field.fallback() != null) {
                continue;
            }
            Supplier<Node> word = () -> Node.scalar(
                    place, field.name(), Optional.ofNullable(left.poll()).orElseThrow(() -> miscounted));
            Supplier<Node> point = () -> Node.list(place, field.name(), List.of(word.get(), word.get()));
            entries.put(
                    field.name(),
                    switch (field.type()) {
                        case POINT -> point.get();
                        case POINTS, TEXTS -> {
                            List<Node> items = new ArrayList<>();
                            while (!left.isEmpty()) {
                                items.add(field.type() == Field.Type.POINTS ? point.get() : word.get());
                            }
                            yield Node.list(place, field.name(), items);
                        }
                        case WHOLE, REAL, TEXT -> word.get();
                    });
        }
        if (!left.isEmpty()) {
            throw miscounted;
        }
        return read(shape, Node.mapping(place, entries));
    }

    public static String usage(Shape shape) {
        return shape.fields().stream()
                .map(field -> {
                    String words = switch (field.type()) {
                        case POINT -> field.name() + ".x " + field.name() + ".y";
                        case POINTS -> "x y x y ...";
                        case TEXTS -> field.name() + "...";
                        case WHOLE, REAL, TEXT -> field.name();
                    };
                    return field.fallback() == null ? words : "[" + words + "]";
                })
                .collect(joining(" "));
    }

    private static String write(Field field, Input input) {
        return switch (field.type()) {
            case POINT -> write(input.point(field));
            case POINTS ->
                input.points(field).stream().map(Inputs::write).toList().toString();
            case WHOLE -> String.valueOf(input.whole(field));
            case REAL -> String.valueOf(input.real(field));
            case TEXT -> quote(input.text(field));
            case TEXTS ->
                input.texts(field).stream().map(Inputs::quote).toList().toString();
        };
    }

    private static String write(Pixel point) {
        return List.of(point.x(), point.y()).toString();
    }

    /** The input as it is written after {@code input:}. */
    public static String write(Shape shape, Input input) {
        StringJoiner written = new StringJoiner(", ", "{", "}");
        for (Field field : shape.fields()) {
            written.add(field.name() + ": " + write(field, input));
        }
        return written.toString();
    }

    /** Text as a string of both JSON and YAML. */
    public static String quote(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
