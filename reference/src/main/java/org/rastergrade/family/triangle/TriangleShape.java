package org.rastergrade.family.triangle;

import static org.rastergrade.algorithm.Generator.between;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Field;
import org.rastergrade.algorithm.Generator;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.Words;
import org.rastergrade.listing.TriangleFill;
import org.rastergrade.spi.TriangleRasterizer;
import org.rastergrade.trace.LibraryLines;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/** The inputs of a {@link TriangleRasterizer}. */
record TriangleShape() implements Shape {
    private static final Field A = new Field("a", Field.Type.POINT, -500, 500, null, 0);
    private static final Field B = new Field("b", Field.Type.POINT, -500, 500, null, 0).after(A);
    private static final Field C = new Field("c", Field.Type.POINT, -500, 500, null, 0).after(B);
    private static final int PROBE_SIZE = 7;

    static List<Pixel> corners(Input input) {
        return List.of(input.point(A), input.point(B), input.point(C));
    }

    /** Twice the area, which is negative for a clockwise triangle. */
    static long area(Input input) {
        List<Pixel> at = corners(input);
        return TriangleFill.edge(
                at.get(0).x(),
                at.get(0).y(),
                at.get(1).x(),
                at.get(1).y(),
                at.get(2).x(),
                at.get(2).y());
    }

    static boolean sharesA(Input input, ToIntFunction<Pixel> coordinate) {
        return corners(input).stream().mapToInt(coordinate).distinct().count() < 3;
    }

    @Override
    public Class<?> type() {
        return TriangleRasterizer.class;
    }

    @Override
    public List<Field> fields() {
        return List.of(A, B, C);
    }

    @Override
    public Map<String, Generator> generators() {
        Predicate<Input> slanted = input -> !sharesA(input, Pixel::x) && !sharesA(input, Pixel::y);
        Map<String, Generator> all = new LinkedHashMap<>();
        all.put(
                "anticlockwise",
                (random, index, size) ->
                        draw(random, size, 1, input -> area(input) > 2L * size && slanted.test(input)));
        all.put(
                "clockwise",
                (random, index, size) ->
                        draw(random, size, 1, input -> area(input) < -2L * size && slanted.test(input)));
        all.put(
                "level-edge",
                (random, index, size) ->
                        draw(random, size, 1, input -> Math.abs(area(input)) > 2L * size && sharesA(input, Pixel::y)));
        all.put(
                "vertical-edge",
                (random, index, size) ->
                        draw(random, size, 1, input -> Math.abs(area(input)) > 2L * size && sharesA(input, Pixel::x)));
        all.put(
                "thin",
                (random, index, size) -> draw(
                        random,
                        size,
                        1,
                        input -> Math.abs(area(input)) > size / 2 && Math.abs(area(input)) <= 2L * size));
        all.put(
                "negative",
                (random, index, size) ->
                        draw(random, size, -size + index % 2 * size / 2, input -> Math.abs(area(input)) > 2L * size));
        all.put("no-area", (random, index, size) -> draw(random, Math.min(size, 9), 1, input -> area(input) == 0));
        return all;
    }

    private static Input draw(Random random, int size, int least, Predicate<Input> wanted) {
        while (true) {
            Input input = Input.of(IntStream.range(0, 6)
                    .mapToObj(i -> between(random, least, least + size))
                    .toArray());
            if (wanted.test(input)) {
                return input;
            }
        }
    }

    @Override
    public List<Input> probes() {
        return Generator.fromEach(generators(), 10, PROBE_SIZE);
    }

    @Override
    public String describe(Input input) {
        return "the triangle " + Words.pixels(corners(input));
    }

    @Override
    public LibraryLines libraryLines() {
        return LibraryLines.SPANS;
    }

    @Override
    public String kind(Input input) {
        return List.of("clockwise", "no area", "anticlockwise").get(Long.signum(area(input)) + 1);
    }

    @Override
    public List<double[]> outline(Input input) {
        return List.of(Stream.of(A, B, C, A)
                .map(input::point)
                .flatMapToDouble(corner -> DoubleStream.of(corner.x(), corner.y()))
                .toArray());
    }

    @Override
    public Picture backdrop(Input input) {
        return Picture.of(corners(input));
    }
}
