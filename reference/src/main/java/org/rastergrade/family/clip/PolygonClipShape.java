package org.rastergrade.family.clip;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Field;
import org.rastergrade.algorithm.Generator;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.Words;
import org.rastergrade.spi.PolygonClipper;
import org.rastergrade.trace.LibraryLines;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Vertex;

/** The inputs of a {@link PolygonClipper}. */
record PolygonClipShape() implements Shape {
    private static final Field VERTICES = Field.of("vertices", Field.Type.POINTS);
    private static final Field MIN = Window.MIN.after(VERTICES);
    private static final int MOST_VERTICES = 100;
    private static final int PROBE_SIZE = 6;

    static Window window(Input input) {
        return Window.of(input, MIN);
    }

    static List<Vertex> polygon(Input input) {
        return input.points(VERTICES).stream()
                .map(point -> new Vertex(point.x(), point.y()))
                .toList();
    }

    @Override
    public Class<?> type() {
        return PolygonClipper.class;
    }

    @Override
    public List<Field> fields() {
        return List.of(VERTICES, MIN, Window.MAX.after(MIN));
    }

    @Override
    public Map<String, Generator> generators() {
        Map<String, Generator> all = new LinkedHashMap<>();
        all.put("inside", (random, index, size) -> around(random, index, size, new Ring(3, 0, 0.2, 0.35, false)));
        all.put(
                "one-edge",
                (random, index, size) -> around(random, index, size, new Ring(3 + index % 2, 0.45, 0.25, 0.4, false)));
        all.put("triangles", (random, index, size) -> around(random, index, size, new Ring(3, 0.2, 0.6, 1.1, false)));
        all.put(
                "convex",
                (random, index, size) -> around(random, index, size, new Ring(4 + index % 3, 0.1, 0.65, 0.7, false)));
        all.put(
                "concave",
                (random, index, size) -> around(random, index, size, new Ring(6 + index % 3, 0.3, 0.15, 1, false)));
        all.put("covering", (random, index, size) -> around(random, index, size, new Ring(4, 0, 1.5, 1.7, false)));
        all.put("outside", (random, index, size) -> around(random, index, size, new Ring(3, 1.1, 0.2, 0.35, false)));
        all.put(
                "negative",
                (random, index, size) -> around(random, index, size, new Ring(3 + index % 3, 0.2, 0.5, 0.9, true)));
        all.put("rectangles", PolygonClipShape::rectangle);
        return all;
    }

    /** Vertices around a point that is shifted from the window's middle. Lengths are shares of the window's size. */
    private record Ring(int vertices, double shift, double inner, double outer, boolean negative) {}

    private static Input around(Random random, int index, int size, Ring ring) {
        Window window = Window.random(random, size, ring.negative);
        double towards = index % 4 * Math.PI / 2;
        double turn = (index / 4 + index) % 2 == 0 ? 1 : -1;
        double start = 2 * Math.PI * random.nextDouble();
        List<Pixel> points = new ArrayList<>();
        for (int i = 0; i < ring.vertices; i++) {
            double angle = start + turn * 2 * Math.PI * i / ring.vertices;
            double radius = ring.inner + (ring.outer - ring.inner) * random.nextDouble();
            double x = 0.5 + ring.shift * StrictMath.cos(towards) + radius * StrictMath.cos(angle);
            double y = 0.5 + ring.shift * StrictMath.sin(towards) + radius * StrictMath.sin(angle);
            points.add(new Pixel((int) Math.round(window.xmin() + x * (window.xmax() - window.xmin())), (int)
                    Math.round(window.ymin() + y * (window.ymax() - window.ymin()))));
        }
        return input(points, window);
    }

    /** Over a corner of the window. Every other one has an edge on the window's. */
    private static Input rectangle(Random random, int index, int size) {
        Window window = Window.random(random, size, false);
        Pixel inner = window.pointIn(0, 0, random, size);
        Pixel outer = window.pointIn(index % 2 == 0 ? 1 : -1, index % 4 < 2 ? 1 : -1, random, size / 2);
        int x = index % 8 < 4 ? inner.x() : window.bound(Window.SIDES.get(index % 2));
        return input(
                List.of(new Pixel(x, inner.y()), new Pixel(outer.x(), inner.y()), outer, new Pixel(x, outer.y())),
                window);
    }

    private static Input input(List<Pixel> points, Window window) {
        return Input.of(Pixel.xs(points), Pixel.ys(points), window.xmin(), window.ymin(), window.xmax(), window.ymax());
    }

    @Override
    public List<Input> probes() {
        return Generator.fromEach(generators(), 8, PROBE_SIZE);
    }

    @Override
    public String describe(Input input) {
        return "the polygon " + Words.vertices(polygon(input)) + " " + window(input);
    }

    @Override
    public String kind(Input input) {
        return polygon(input).size() == 3 ? "triangle" : "polygon";
    }

    @Override
    public List<double[]> outline(Input input) {
        List<Vertex> polygon = polygon(input);
        double[] closed = Stream.concat(polygon.stream(), Stream.of(polygon.get(0)))
                .flatMapToDouble(vertex -> DoubleStream.of(vertex.x(), vertex.y()))
                .toArray();
        return List.of(window(input).outline(), closed);
    }

    @Override
    public Picture backdrop(Input input) {
        return window(input).backdrop(polygon(input));
    }

    @Override
    public LibraryLines libraryLines() {
        return LibraryLines.VERTICES;
    }

    @Override
    public Optional<String> objection(Input input) {
        int count = polygon(input).size();
        return count < 3 || count > MOST_VERTICES
                ? Optional.of("a polygon needs from 3 to " + MOST_VERTICES + " vertices, but this has " + count)
                : window(input).objection(polygon(input));
    }
}
