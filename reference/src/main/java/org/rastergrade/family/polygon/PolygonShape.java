package org.rastergrade.family.polygon;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Field;
import org.rastergrade.algorithm.Generator;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Restriction;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.Words;
import org.rastergrade.spi.PolygonRasterizer;
import org.rastergrade.trace.LibraryLines;
import org.rastergrade.trace.Pixel;

/** The inputs of a {@link PolygonRasterizer}. */
final class PolygonShape implements Shape {
    private static final int MAX_EXTENT = 1_000;
    private static final int MAX_VERTICES = 500;
    private static final int MAX_COORDINATE = 10_000;
    private static final int VERTICES_NAMED = 12;

    static final Field VERTICES = new Field("vertices", Field.Type.POINTS, -MAX_COORDINATE, MAX_COORDINATE, null, 0);

    @Override
    public Class<?> type() {
        return PolygonRasterizer.class;
    }

    @Override
    public List<Field> fields() {
        return List.of(VERTICES);
    }

    @Override
    public Map<String, Generator> generators() {
        return PolygonInputs.generators();
    }

    @Override
    public List<Input> probes() {
        return PolygonProbes.all();
    }

    @Override
    public String describe(Input input) {
        List<Pixel> vertices = Polygon.of(input).vertices();
        return "the polygon " + Words.pixels(vertices, VERTICES_NAMED);
    }

    @Override
    public List<Restriction> restrictions() {
        return PolygonGaps.all();
    }

    @Override
    public LibraryLines libraryLines() {
        return LibraryLines.SPANS;
    }

    @Override
    public String kind(Input input) {
        Polygon polygon = Polygon.of(input);
        if (polygon.selfCrossing()) {
            return "self-crossing";
        }
        if (polygon.degenerate()) {
            return "degenerate";
        }
        if (polygon.concave()) {
            return "concave";
        }
        return polygon.vertices().size() == 3 ? "triangle" : "convex";
    }

    @Override
    public List<double[]> outline(Input input) {
        Polygon polygon = Polygon.of(input);
        return List.of(IntStream.rangeClosed(0, polygon.vertices().size())
                .mapToObj(polygon::vertex)
                .flatMapToDouble(vertex -> DoubleStream.of(vertex.x(), vertex.y()))
                .toArray());
    }

    @Override
    public Optional<String> objection(Input input) {
        Polygon polygon = Polygon.of(input);
        int count = polygon.vertices().size();
        if (count < 3 || count > MAX_VERTICES) {
            return Optional.of("a polygon needs from 3 to " + MAX_VERTICES + " vertices, but this has " + count);
        }
        return Stream.of(polygon.xs(), polygon.ys()).anyMatch(range -> range.getMax() - range.getMin() > MAX_EXTENT)
                ? Optional.of("the polygon is more than " + MAX_EXTENT + " pixels across; move its vertices closer")
                : Optional.empty();
    }
}
