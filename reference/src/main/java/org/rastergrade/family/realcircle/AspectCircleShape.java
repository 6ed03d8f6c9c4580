package org.rastergrade.family.realcircle;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Field;
import org.rastergrade.algorithm.Generator;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Restriction;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.family.circle.Circle;
import org.rastergrade.family.circle.CircleGaps;
import org.rastergrade.family.circle.CircleShape;
import org.rastergrade.spi.AspectCircleRasterizer;
import org.rastergrade.trace.Pixel;

/** The inputs of an {@link AspectCircleRasterizer}. */
final class AspectCircleShape implements Shape {
    private static final int MAX_PIXEL_SIDE = 100;

    static final Field PIXEL_WIDTH =
            Field.whole("pixel-width", 1, MAX_PIXEL_SIDE).after(CircleShape.RADIUS);
    static final Field PIXEL_HEIGHT =
            Field.whole("pixel-height", 1, MAX_PIXEL_SIDE).after(PIXEL_WIDTH);
    /** Widths and heights of pixels. The ratios are whole or not, and some put a scaled offset on a tie. */
    private static final int[][] TALL = {{2, 3}, {1, 2}, {5, 6}, {3, 4}, {5, 12}, {2, 5}, {35, 48}};

    private final Shape circles = new CircleShape();

    @Override
    public Class<?> type() {
        return AspectCircleRasterizer.class;
    }

    @Override
    public List<Field> fields() {
        return List.of(CircleShape.CENTER, CircleShape.RADIUS, PIXEL_WIDTH, PIXEL_HEIGHT);
    }

    static double aspect(Input input) {
        return (double) input.whole(PIXEL_HEIGHT) / input.whole(PIXEL_WIDTH);
    }

    /** The scaled figure has only four mirror images. */
    @Override
    public List<Restriction> restrictions() {
        return List.of(
                new Restriction.WrongPart(
                        CircleGaps.ZERO_RADIUS,
                        (seen, pixel) -> Circle.of(seen.input()).r() == 0),
                new Restriction.OnInputs(
                        CircleGaps.ZERO_RADIUS, input -> Circle.of(input).r() == 0),
                new Restriction.MirrorImages(
                        CircleGaps.MISSING_OCTANTS,
                        (input, pixel) -> Circle.of(input).images(pixel).subList(0, 4)),
                new Restriction.OnInputs(
                        CircleGaps.CENTER_IGNORED, input -> !Circle.of(input).atOrigin()));
    }

    @Override
    public Map<String, Generator> generators() {
        Map<String, Generator> all = new LinkedHashMap<>();
        all.put("tall", (random, index, size) -> on(Input.of(0, 0, Generator.between(random, 3, size)), 2 * index));
        all.put("wide", (random, index, size) -> on(Input.of(0, 0, Generator.between(random, 3, size)), 2 * index + 1));
        all.put(
                "square",
                (random, index, size) ->
                        Input.of(0, 0, Generator.between(random, 2, size), 1 + index % 3, 1 + index % 3));
        circles.generators()
                .forEach((name, generator) -> all.put(
                        name,
                        (random, index, size) ->
                                on(generator.next(random, index, size), random.nextInt(2 * TALL.length))));
        return all;
    }

    /** Puts a circle on tall pixels for an even choice, and on wide ones for an odd choice. */
    private static Input on(Input input, int choice) {
        Circle circle = Circle.of(input);
        int[] sides = TALL[choice / 2 % TALL.length];
        return Input.of(circle.cx(), circle.cy(), circle.r(), sides[choice % 2], sides[1 - choice % 2]);
    }

    @Override
    public List<Input> probes() {
        List<Input> probes = new ArrayList<>();
        for (Input input : circles.probes()) {
            Circle circle = Circle.of(input);
            probes.add(Input.of(circle.cx(), circle.cy(), circle.r(), 1, 1));
            if (circle.r() <= 2 || circle.r() % 5 == 0) {
                IntStream.of(0, 1, 2, 3, 8).forEach(choice -> probes.add(on(input, choice)));
            }
        }
        return probes;
    }

    @Override
    public String describe(Input input) {
        return circles.describe(input) + " with pixels " + input.whole(PIXEL_WIDTH) + " wide and "
                + input.whole(PIXEL_HEIGHT) + " high";
    }

    /** The shape of the pixels is left out, since square ones show best what is wrong with the circle itself. */
    @Override
    public String kind(Input input) {
        return circles.kind(input);
    }

    @Override
    public List<double[]> outline(Input input) {
        Circle circle = Circle.of(input);
        return List.of(CircleShape.ellipse(circle.cx(), circle.cy(), circle.r() * aspect(input), circle.r()));
    }

    @Override
    public Optional<Pixel> centre(Input input) {
        return circles.centre(input);
    }
}
