package org.rastergrade.family.curve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Field;
import org.rastergrade.algorithm.Generator;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Restriction;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.spi.CubicRasterizer;

/** The inputs of a {@link CubicRasterizer}. */
final class CubicShape implements Shape {
    private static final int MAX_X = 1_000;
    private static final int MAX_Y = 10_000;
    static final int MAX_STEPS = 20_000;
    private static final int SEGMENTS_PER_COLUMN = 4;

    static final Field A = coefficient("a");
    static final Field B = coefficient("b").after(A);
    static final Field C = coefficient("c").after(B);
    static final Field D = coefficient("d").after(C);
    static final Field X0 = Field.whole("x0", -MAX_X, MAX_X).after(D);
    static final Field X1 = Field.whole("x1", -MAX_X, MAX_X).after(X0);

    @Override
    public Class<?> type() {
        return CubicRasterizer.class;
    }

    @Override
    public List<Field> fields() {
        return List.of(A, B, C, D, X0, X1);
    }

    private static Field coefficient(String name) {
        return new Field(name, Field.Type.REAL, -MAX_Y, MAX_Y, null, 0);
    }

    @Override
    public List<Restriction> restrictions() {
        return DdaCurveMistakes.restrictions();
    }

    @Override
    public Map<String, Generator> generators() {
        return CubicInputs.generators();
    }

    @Override
    public List<Input> probes() {
        return CubicInputs.probes();
    }

    @Override
    public Optional<String> objection(Input input) {
        Cubic cubic = Cubic.of(input);
        if (cubic.x1() < cubic.x0()) {
            return Optional.of("x1 is less than x0; exchange them");
        }
        if (Math.abs(cubic.at(cubic.x0())) > MAX_Y
                || cubic.points().skip(MAX_STEPS).findFirst().isPresent()) {
            return Optional.of("the curve must start within " + MAX_Y + " rows of y = 0 and have at most " + MAX_STEPS
                    + " pixels; use smaller coefficients or a shorter range of x");
        }
        return Optional.empty();
    }

    @Override
    public String describe(Input input) {
        return Cubic.of(input).toString();
    }

    @Override
    public String kind(Input input) {
        Cubic cubic = Cubic.of(input);
        if (cubic.x0() == cubic.x1()) {
            return "point";
        }
        return (cubic.points().anyMatch(cubic::steepAt) ? "steep" : "shallow")
                + (cubic.points().anyMatch(point -> cubic.slope(point.x()) < 0) ? ", falling" : "");
    }

    @Override
    public List<double[]> outline(Input input) {
        Cubic cubic = Cubic.of(input);
        return List.of(IntStream.rangeClosed(SEGMENTS_PER_COLUMN * cubic.x0(), SEGMENTS_PER_COLUMN * cubic.x1())
                .mapToDouble(corner -> (double) corner / SEGMENTS_PER_COLUMN)
                .flatMap(x -> DoubleStream.of(x, cubic.at(x)))
                .toArray());
    }
}
