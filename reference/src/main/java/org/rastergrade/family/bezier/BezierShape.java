package org.rastergrade.family.bezier;

import static org.rastergrade.algorithm.Generator.between;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Field;
import org.rastergrade.algorithm.Generator;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.Words;
import org.rastergrade.listing.BezierCurve;
import org.rastergrade.spi.BezierRasterizer;
import org.rastergrade.trace.LibraryLines;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/** The inputs of a {@link BezierRasterizer}. */
record BezierShape() implements Shape {
    static final Field POINTS = new Field("points", Field.Type.POINTS, -500, 500, null, 0);

    private static final int MOST_POINTS = 12;
    private static final int OUTLINE_STEPS = 60;
    private static final int PROBE_SIZE = 10;

    static int[] xs(Input input) {
        return Pixel.xs(input.points(POINTS));
    }

    static int[] ys(Input input) {
        return Pixel.ys(input.points(POINTS));
    }

    @Override
    public Class<?> type() {
        return BezierRasterizer.class;
    }

    @Override
    public List<Field> fields() {
        return List.of(POINTS);
    }

    @Override
    public Map<String, Generator> generators() {
        Map<String, Generator> all = new LinkedHashMap<>();
        all.put("cubic", (random, index, size) -> walk(random, 4, size, 1));
        all.put("quadratic", (random, index, size) -> walk(random, 3, size, 1));
        all.put("linear", (random, index, size) -> walk(random, 2, size, 1));
        all.put("higher", (random, index, size) -> walk(random, 5 + index % 3, size, 1));
        all.put("negative", (random, index, size) -> walk(random, 3 + index % 2, size, -1));
        all.put("closed", (random, index, size) -> {
            Input open = walk(random, 4, size, 1);
            int[] xs = xs(open);
            int[] ys = ys(open);
            xs[3] = xs[0];
            ys[3] = ys[0];
            return Input.of(xs, ys);
        });
        all.put("point", (random, index, size) -> walk(random, 1, size, 1));
        return all;
    }

    /** Each leg is at least half the size long. All coordinates have the given sign. */
    private static Input walk(Random random, int count, int size, int sign) {
        int[] xs = new int[count];
        int[] ys = new int[count];
        for (int i = 0; i < count; i++) {
            do {
                xs[i] = sign * between(random, 2, size + 2);
                ys[i] = sign * between(random, 2, size + 2);
            } while (i > 0 && Math.max(Math.abs(xs[i] - xs[i - 1]), Math.abs(ys[i] - ys[i - 1])) < size / 2);
        }
        return Input.of(xs, ys);
    }

    @Override
    public List<Input> probes() {
        return Generator.fromEach(generators(), 4, PROBE_SIZE);
    }

    @Override
    public String describe(Input input) {
        return "the control points " + Words.pixels(input.points(POINTS), MOST_POINTS);
    }

    @Override
    public LibraryLines libraryLines() {
        return LibraryLines.STROKES;
    }

    @Override
    public String kind(Input input) {
        return "degree " + (xs(input).length - 1);
    }

    /** The curve, and its control polygon. */
    @Override
    public List<double[]> outline(Input input) {
        int[] xs = xs(input);
        int[] ys = ys(input);
        return List.of(
                IntStream.rangeClosed(0, OUTLINE_STEPS)
                        .mapToDouble(step -> (double) step / OUTLINE_STEPS)
                        .flatMap(t -> DoubleStream.of(BezierCurve.at(t, xs), BezierCurve.at(t, ys)))
                        .toArray(),
                input.points(POINTS).stream()
                        .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                        .toArray());
    }

    @Override
    public Picture backdrop(Input input) {
        return Picture.of(input.points(POINTS));
    }

    @Override
    public Optional<String> objection(Input input) {
        int count = xs(input).length;
        return count < 1 || count > MOST_POINTS
                ? Optional.of("a curve needs from 1 to " + MOST_POINTS + " control points, but this has " + count)
                : Optional.empty();
    }
}
