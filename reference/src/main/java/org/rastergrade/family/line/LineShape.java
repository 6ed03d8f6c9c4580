package org.rastergrade.family.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.rastergrade.algorithm.Field;
import org.rastergrade.algorithm.Generator;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Restriction;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.spi.LineRasterizer;

/** The inputs of a {@link LineRasterizer}. */
public final class LineShape implements Shape {
    public static final int MAX_LENGTH = 20_000;
    public static final Field FROM = Field.point("from");
    public static final Field TO = Field.point("to").after(FROM);

    @Override
    public Class<?> type() {
        return LineRasterizer.class;
    }

    @Override
    public List<Field> fields() {
        return List.of(FROM, TO);
    }

    @Override
    public Map<String, Generator> generators() {
        return LineInputs.generators();
    }

    @Override
    public List<Input> probes() {
        return LineInputs.probes();
    }

    @Override
    public String describe(Input input) {
        return Segment.of(input).toString();
    }

    @Override
    public String kind(Input input) {
        Segment line = Segment.of(input);
        return line.major() == 0 ? "point" : (line.onBoundary() ? "edge of octant " : "octant ") + line.octant();
    }

    @Override
    public List<double[]> outline(Input input) {
        Segment line = Segment.of(input);
        return List.of(new double[] {line.x0(), line.y0(), line.x1(), line.y1()});
    }

    @Override
    public Optional<String> objection(Input input) {
        return Segment.of(input).major() > MAX_LENGTH
                ? Optional.of("the line is longer than " + MAX_LENGTH + " pixels; move its ends closer")
                : Optional.empty();
    }

    @Override
    public List<Restriction> restrictions() {
        List<Restriction> all = new ArrayList<>(LineGaps.of(Segment::of));
        all.addAll(LineGaps.atEnds(Segment::of));
        return all;
    }

    @Override
    public OptionalInt direction(Input input) {
        Segment line = Segment.of(input);
        return line.onBoundary() ? OptionalInt.empty() : OptionalInt.of(line.octant());
    }
}
