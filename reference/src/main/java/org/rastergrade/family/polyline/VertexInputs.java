package org.rastergrade.family.polyline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Generator;
import org.rastergrade.algorithm.Input;
import org.rastergrade.family.line.LineShape;
import org.rastergrade.family.line.Segment;
import org.rastergrade.trace.Pixel;

/** Generated lists of vertices, and the probes. */
final class VertexInputs {
    /**
     * The line between any two of these rises gently, which even a poor line routine can draw, and keeps clear of the
     * others. So a drawing of them shows which vertices a program joins.
     */
    private static final Vertices BOW = Vertices.of(new int[] {12, 33, 54, 75, 96}, new int[] {9, 10, 17, 30, 49});

    private VertexInputs() {}

    static Map<String, Generator> generators() {
        Map<String, Generator> all = new LinkedHashMap<>();
        all.put("empty", (random, index, size) -> scattered(random, 0, 0, size).input());
        all.put(
                "single",
                (random, index, size) -> scattered(random, 1, -size, size).input());
        all.put("segment", (random, index, size) -> {
            int major = Generator.between(random, 3, size);
            return ends(Segment.into(index % 8, size, size, major, Generator.between(random, 1, major - 1)));
        });
        all.put(
                "even",
                (random, index, size) ->
                        scattered(random, 4 + 2 * (index % 3), 0, size).input());
        all.put(
                "odd",
                (random, index, size) ->
                        scattered(random, 3 + 2 * (index % 3), 0, size).input());
        all.put(
                "negative",
                (random, index, size) ->
                        scattered(random, 4 + index % 3, -size, size / 4).input());
        all.put(
                "many",
                (random, index, size) ->
                        scattered(random, 20 + index % 20, 0, size).input());
        all.put(
                "axes-and-diagonals",
                (random, index, size) -> walk(random, index, size, turn -> {
                    int length = Generator.between(random, 1, size / 2);
                    return Segment.into(2 * (turn / 2 % 4), 0, 0, length, turn % 2 * length);
                }));
        all.put(
                "ties",
                (random, index, size) -> walk(random, index, size, turn -> {
                    int half = Generator.between(random, 1, size / 4);
                    return Segment.into(turn % 8, 0, 0, 2 * half, 2 * random.nextInt(half) + 1);
                }));
        all.put("repeated", (random, index, size) -> revisiting(random, index, size));
        return all;
    }

    private static Vertices scattered(Random random, int count, int min, int max) {
        List<Pixel> all = new ArrayList<>();
        while (all.size() < count) {
            all.add(new Pixel(Generator.between(random, min, max), Generator.between(random, min, max)));
        }
        return new Vertices(all);
    }

    /** Three moves, each a segment from the origin for its turn. */
    private static Input walk(Random random, int index, int size, IntFunction<Segment> move) {
        List<Pixel> all =
                new ArrayList<>(scattered(random, 1, 2 * size, 3 * size).all());
        for (int i = 0; i < 3; i++) {
            Segment next = move.apply(index + 3 * i);
            all.add(new Pixel(all.get(i).x() + next.x1(), all.get(i).y() + next.y1()));
        }
        return new Vertices(all).input();
    }

    /** A segment of no length, alone or among others; a closed outline; a segment that is drawn there and back. */
    private static Input revisiting(Random random, int index, int size) {
        int[][] orders = {{0, 0}, {0, 1, 2, 2}, {0, 1, 2, 0}, {0, 1, 1, 0}, {0, 0, 1, 2}};
        Vertices distinct = scattered(random, 3, 0, size);
        return new Vertices(Arrays.stream(orders[index % orders.length])
                        .mapToObj(distinct::get)
                        .toList())
                .input();
    }

    private static Input ends(Segment segment) {
        return Input.of(new int[] {segment.x0(), segment.x1()}, new int[] {segment.y0(), segment.y1()});
    }

    static List<Input> probes() {
        List<Input> probes =
                new ArrayList<>(List.of(BOW.first(0).input(), BOW.first(1).input()));
        new LineShape().probes().forEach(line -> probes.add(ends(Segment.of(line))));
        Vertices small = Vertices.of(new int[] {1, 4, 6, 9}, new int[] {1, 1, 3, 4});
        Stream.of(small.first(3), small, BOW.first(4), BOW).forEach(vertices -> probes.add(vertices.input()));
        return probes;
    }
}
