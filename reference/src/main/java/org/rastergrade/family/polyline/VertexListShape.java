package org.rastergrade.family.polyline;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rastergrade.algorithm.Field;
import org.rastergrade.algorithm.Generator;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Restriction;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.Words;
import org.rastergrade.family.line.Segment;
import org.rastergrade.spi.VertexListRasterizer;
import org.rastergrade.trace.Pixel;

/** The inputs of a {@link VertexListRasterizer}. */
record VertexListShape(Joining joining) implements Shape {
    private static final int MAX_VERTICES = 1_000;
    private static final int MAX_PIXELS = 100_000;
    private static final int DESCRIBED = 6;

    @Override
    public Class<?> type() {
        return VertexListRasterizer.class;
    }

    @Override
    public List<Field> fields() {
        return List.of(Vertices.POINTS);
    }

    @Override
    public Map<String, Generator> generators() {
        return VertexInputs.generators();
    }

    @Override
    public List<Input> probes() {
        return VertexInputs.probes();
    }

    @Override
    public String describe(Input input) {
        List<Pixel> all = Vertices.of(input).all();
        if (all.size() <= 1) {
            return all.isEmpty() ? "an empty list" : "the single vertex " + all.get(0);
        }
        return "the vertices " + Words.pixels(all, DESCRIBED);
    }

    /** Two vertices are of a kind with more, since they show best what is wrong with the segments themselves. */
    @Override
    public String kind(Input input) {
        int count = Vertices.of(input).count();
        return count == 0
                ? "empty"
                : count == 1 ? "single vertex" : count % joining.stride == 0 ? "segments" : "spare vertex";
    }

    @Override
    public List<double[]> outline(Input input) {
        return joining.segments(Vertices.of(input)).stream()
                .map(segment -> new double[] {segment.x0(), segment.y0(), segment.x1(), segment.y1()})
                .toList();
    }

    @Override
    public List<Restriction> restrictions() {
        return new VertexGaps(joining).restrictions();
    }

    @Override
    public Optional<String> objection(Input input) {
        Vertices vertices = Vertices.of(input);
        if (vertices.count() > MAX_VERTICES) {
            return Optional.of("there are more than " + MAX_VERTICES + " points; leave some out");
        }
        return joining.segments(vertices).stream().mapToLong(Segment::major).sum() > MAX_PIXELS
                ? Optional.of("the segments add up to more than " + MAX_PIXELS + " pixels; move the points closer")
                : Optional.empty();
    }
}
