package org.rastergrade.input.exercise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Field;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.Words;
import org.rastergrade.support.document.Node;

/** A group's {@code ranges}: the values that each key of an input may take. */
final class Ranges {
    static final List<String> LIST_KEYS = List.of("values", "length", "columns");

    private static final int MOST_ITEMS = 1_000;
    private static final int MOST_DRAWS = 200;
    private static final int SMALL_SPAN = 4;
    private static final Span USUAL_LENGTH = new Span(3, 6);
    private static final Span USUAL_COLUMNS = new Span(2, 2);

    /** How values are picked from a range. */
    enum Pick {
        EVENLY,
        /** Those nearest to 0, which give small pictures. */
        SMALL,
        /** Often the least or the greatest. */
        EXTREME
    }

    private record Span(double min, double max) {
        Span narrowed(Pick pick, Random random) {
            if (pick == Pick.SMALL) {
                double nearest = Math.max(min, Math.min(0, max));
                double least = Math.max(min, nearest - SMALL_SPAN);
                double greatest = Math.min(max, nearest + SMALL_SPAN);
                return new Span(least, greatest);
            }
            return switch (pick == Pick.EXTREME ? random.nextInt(4) : -1) {
                case 0 -> new Span(min, min);
                case 1 -> new Span(max, max);
                default -> this;
            };
        }

        int whole(Pick pick, Random random) {
            Span span = narrowed(pick, random);
            return (int) (span.min + Math.floor(random.nextDouble() * (span.max - span.min + 1)));
        }

        /** With two decimals, so that a student can follow it by hand. */
        double real(Pick pick, Random random) {
            Span span = narrowed(pick, random);
            double value = Math.round(100 * (span.min + random.nextDouble() * (span.max - span.min))) / 100.0;
            return Math.max(span.min, Math.min(value, span.max));
        }
    }

    private final Node node;
    private final Shape shape;

    Ranges(Node node, Shape shape) {
        this.node = node.withKeys(shape.fields().stream().map(Field::name).toList());
        this.shape = shape;
    }

    /** Stored exercises hold seeds, so what {@link Pick#EVENLY} yields for one must never change. */
    Input next(Random random, Pick pick) {
        String objection = "";
        for (int attempt = 0; attempt < MOST_DRAWS; attempt++) {
            Input input = new Draw(random, pick).input();
            objection = shape.objection(input).orElse("");
            if (objection.isEmpty()) {
                return input;
            }
        }
        throw node.error("these ranges give no input that can be drawn: " + objection);
    }

    /** The making of one input. */
    private final class Draw {
        private final Random random;
        private final Pick pick;

        /** Lists with the same range of lengths are equally long, as the x and y of a row of points must be. */
        private final Map<Span, Integer> lengths = new HashMap<>();

        Draw(Random random, Pick pick) {
            this.random = random;
            this.pick = pick;
        }

        Input input() {
            List<Object> arguments = new ArrayList<>();
            for (Field field : shape.fields()) {
                if (field.fallback() != null && !node.has(field.name())) {
                    arguments.add(field.fallback());
                } else {
                    for (int part = 0; part < field.type().argumentCount(); part++) {
                        arguments.add(argument(field, node.require(field.name())));
                    }
                }
            }
            return Input.of(arguments.toArray());
        }

        private Object argument(Field field, Node range) {
            return switch (field.type()) {
                case WHOLE, POINT -> wholes(range, field).whole(pick, random);
                case REAL -> reals(range, field).real(pick, random);
                case TEXT -> choice(range).text();
                case FLAG -> choice(range).flag();
                case WHOLES, POINTS -> row(length(range), wholes(values(range), field));
                case REALS -> {
                    Span span = reals(values(range), field);
                    yield IntStream.range(0, length(range))
                            .mapToDouble(i -> span.real(pick, random))
                            .toArray();
                }
                case TEXTS ->
                    IntStream.range(0, length(range))
                            .mapToObj(i -> choice(values(range)).text())
                            .toArray(String[]::new);
                case ROWS -> {
                    int columns = count(range, "columns", USUAL_COLUMNS).whole(pick, random);
                    Span span = wholes(values(range), field);
                    yield IntStream.range(0, length(range))
                            .mapToObj(i -> row(columns, span))
                            .toArray(int[][]::new);
                }
            };
        }

        private int[] row(int length, Span span) {
            return IntStream.range(0, length).map(i -> span.whole(pick, random)).toArray();
        }

        private int length(Node range) {
            return lengths.computeIfAbsent(count(range, "length", USUAL_LENGTH), span -> span.whole(pick, random));
        }

        private Node choice(Node range) {
            List<Node> choices = range.isScalar()
                    ? List.of(range)
                    : range.items(1, MOST_ITEMS, "a list of the values to choose from");
            return choices.get(random.nextInt(choices.size()));
        }
    }

    private static Node values(Node range) {
        return range.isScalar() || range.isList()
                ? range
                : range.withKeys(LIST_KEYS).require("values");
    }

    private static Span count(Node range, String key, Span usual) {
        return range.has(key) ? span(range.require(key), end -> end.whole(0, MOST_ITEMS)) : usual;
    }

    private static Span wholes(Node range, Field field) {
        return span(range, end -> end.whole(field.min(), field.max()));
    }

    private static Span reals(Node range, Field field) {
        return span(range, end -> end.real(field.min(), field.max()));
    }

    private static Span span(Node range, ToDoubleFunction<Node> number) {
        List<Node> ends = range.isScalar() ? List.of(range, range) : range.items(2, 2, "[least, greatest]");
        Span span = new Span(number.applyAsDouble(ends.get(0)), number.applyAsDouble(ends.get(1)));
        if (span.min > span.max) {
            throw range.error("a range is written as [least, greatest], so exchange " + Words.number(span.min) + " and "
                    + Words.number(span.max));
        }
        return span;
    }
}
