package org.rastergrade.family.circle;

import static org.rastergrade.algorithm.Generator.between;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.rastergrade.algorithm.Field;
import org.rastergrade.algorithm.Generator;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Restriction;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.spi.CircleRasterizer;
import org.rastergrade.trace.Pixel;

/** The inputs of a {@link CircleRasterizer}. */
public final class CircleShape implements Shape {
    public static final int MAX_RADIUS = 5_000;
    public static final Field CENTER = Field.point("center");
    public static final Field RADIUS = Field.whole("radius", 0, MAX_RADIUS).after(CENTER);

    /** The only radii up to 1,000 on which one step past the diagonal draws a pixel that is not already there. */
    private static final int[] OVERSHOOT_RADII = {4, 11, 134, 373};

    @Override
    public Class<?> type() {
        return CircleRasterizer.class;
    }

    @Override
    public List<Field> fields() {
        return List.of(CENTER, RADIUS);
    }

    @Override
    public Map<String, Generator> generators() {
        Map<String, Generator> all = new LinkedHashMap<>();
        all.put("centred", (random, index, size) -> Input.of(0, 0, between(random, 2, size)));
        all.put(
                "off-centre",
                (random, index, size) ->
                        Input.of(between(random, 1, 99), between(random, 1, 99), between(random, 2, size)));
        all.put(
                "negative",
                (random, index, size) ->
                        Input.of(-between(random, 1, 99), between(random, -99, 99), between(random, 2, size)));
        all.put("tiny", (random, index, size) -> movedAfter(2, random, index, index % 2));
        all.put("overshoot", (random, index, size) -> {
            int[] radii = Arrays.stream(OVERSHOOT_RADII)
                    .filter(radius -> radius <= size)
                    .toArray();
            return movedAfter(radii.length, random, index, radii[index % radii.length]);
        });
        all.put("large", (random, index, size) -> movedAfter(1, random, index, between(random, size / 2, size)));
        return all;
    }

    private static Input movedAfter(int centred, Random random, int index, int radius) {
        return index < centred
                ? Input.of(0, 0, radius)
                : Input.of(between(random, -99, 99), between(random, -99, 99), radius);
    }

    @Override
    public List<Input> probes() {
        List<Input> probes = new ArrayList<>();
        for (int radius : new int[] {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 17, 21}) {
            probes.add(Input.of(0, 0, radius));
            if (radius <= 2 || radius == 5) {
                probes.add(Input.of(20, 13, radius));
                probes.add(Input.of(-7, -4, radius));
            }
        }
        return probes;
    }

    @Override
    public String describe(Input input) {
        return Circle.of(input).toString();
    }

    @Override
    public String kind(Input input) {
        Circle circle = Circle.of(input);
        return circle.r() == 0 ? "point" : circle.atOrigin() ? "centred" : "off-centre";
    }

    @Override
    public List<double[]> outline(Input input) {
        Circle circle = Circle.of(input);
        return List.of(ellipse(circle.cx(), circle.cy(), circle.r(), circle.r()));
    }

    /** An ellipse as a stroke, fine enough to stay within a twentieth of a pixel. */
    public static double[] ellipse(double cx, double cy, double rx, double ry) {
        int corners = 4 * (12 + (int) (3 * Math.sqrt(Math.max(rx, ry))));
        double[] stroke = new double[2 * corners + 2];
        for (int corner = 0; corner <= corners; corner++) {
            stroke[2 * corner] = cx + rx * Math.cos(2 * Math.PI * corner / corners);
            stroke[2 * corner + 1] = cy + ry * Math.sin(2 * Math.PI * corner / corners);
        }
        return stroke;
    }

    @Override
    public Optional<Pixel> centre(Input input) {
        return Optional.of(input.point(CENTER));
    }

    @Override
    public List<Restriction> restrictions() {
        return CircleGaps.restrictions();
    }
}
