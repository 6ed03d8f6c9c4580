package org.rastergrade.family.realcircle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleToLongFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.rastergrade.Trials;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Marker;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Words;
import org.rastergrade.listing.MidpointCircle;
import org.rastergrade.listing.Symmetry;
import org.rastergrade.spi.AspectCircleRasterizer;
import org.rastergrade.spi.CircleRasterizer;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/** Programs written the ways that students write them, apart from the known mistakes. */
class RealCircleMarkingTest {
    /** Plots one real point of the octant, with whatever mirror images and rounding a program uses. */
    private interface Pen {
        void plot(int cx, int cy, double x, double y, Plotter out);
    }

    private static final Pen ROUND_LAST = pen(Math::round, true);
    private static final Pen ROUND_FIRST =
            (cx, cy, x, y, out) -> Symmetry.plotEight(cx, cy, (int) Math.rint(x), (int) Math.rint(y), out);
    private static final Pen IN_FLOAT = pen(value -> Math.round((float) value), true);
    private static final Pen CAST = pen(value -> (long) value, true);
    private static final Pen CAST_AFTER_HALF = pen(value -> (long) (value + 0.5), true);
    private static final Pen FOUR = pen(Math::round, false);
    private static final Pen NO_CENTRE = (cx, cy, x, y, out) -> ROUND_FIRST.plot(0, 0, x, y, out);

    private static Pen pen(DoubleToLongFunction round, boolean exchanged) {
        return (cx, cy, x, y, out) -> {
            for (int sx = -1; sx <= 1; sx += 2) {
                for (int sy = -1; sy <= 1; sy += 2) {
                    out.plot((int) round.applyAsLong(cx + sx * x), (int) round.applyAsLong(cy + sy * y));
                    if (exchanged) {
                        out.plot((int) round.applyAsLong(cx + sx * y), (int) round.applyAsLong(cy + sy * x));
                    }
                }
            }
        };
    }

    private static CircleRasterizer root(int first, IntToDoubleFunction last, Pen pen) {
        return (cx, cy, r, out) -> {
            for (int x = first; x <= last.applyAsDouble(r); x++) {
                pen.plot(cx, cy, x, Math.sqrt(r * r - x * x), out);
            }
        };
    }

    private static CircleRasterizer angle(double from, double to, IntToDoubleFunction step, Pen pen) {
        return (cx, cy, r, out) -> {
            for (float t = (float) from; t >= to; t -= (float) step.applyAsDouble(r)) {
                pen.plot(cx, cy, r * Math.cos(t), r * Math.sin(t), out);
            }
        };
    }

    private static CircleRasterizer octant(IntToDoubleFunction step, Pen pen) {
        return angle(Math.PI / 2, Math.PI / 4, step, pen);
    }

    private static CircleRasterizer slope(int lead, Pen pen) {
        return (cx, cy, r, out) -> {
            float y = r;
            for (int x = 0; x <= y; x++) {
                pen.plot(cx, cy, x, y, out);
                y -= (x + lead) / y;
            }
        };
    }

    private static AspectCircleRasterizer scaled(
            DoubleBinaryOperator xFactor, DoubleBinaryOperator yFactor, DoubleToLongFunction round) {
        return (cx, cy, r, w, h, out) -> {
            for (Pixel pixel : Picture.drawnBy(plain -> new MidpointCircle().drawCircle(0, 0, r, plain))
                    .pixels()) {
                out.plot(
                        cx + (int) round.applyAsLong(pixel.x() * xFactor.applyAsDouble(w, h)),
                        cy + (int) round.applyAsLong(pixel.y() * yFactor.applyAsDouble(w, h)));
            }
        };
    }

    static Stream<Arguments> correct() {
        Stream<Arguments> plain = Stream.of(ROUND_LAST, ROUND_FIRST, IN_FLOAT)
                .flatMap(pen -> Stream.of(
                        Arguments.of("sqrt-circle", root(0, r -> 0.707 * r, pen)),
                        Arguments.of("sqrt-circle", root(0, r -> Math.ceil(r / Math.sqrt(2)), pen)),
                        Arguments.of("parametric-circle", octant(r -> Math.PI / 180, pen)),
                        Arguments.of("parametric-circle", octant(r -> 1.0 / r, pen)),
                        Arguments.of("parametric-circle", angle(3.1415 / 2, 3.1415 / 4, r -> 0.005, pen)),
                        Arguments.of("dda-circle", slope(0, pen))));
        return Stream.concat(
                plain,
                Stream.of(
                        Arguments.of("aspect-circle", scaled((w, h) -> (float) (h / w), (w, h) -> 1, Math::round)),
                        Arguments.of("aspect-circle", scaled((w, h) -> 1, (w, h) -> w / h, value ->
                                (long) Math.rint(value)))));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("correct")
    void aFaithfulProgramPassesOnEveryRadius(String id, Object program) {
        Algorithm algorithm = Trials.algorithm(id);
        IntStream.concat(IntStream.rangeClosed(0, 64), IntStream.of(134, 299, 1000))
                .forEach(r -> {
                    Problem problem = algorithm.problem(
                            id.equals("aspect-circle")
                                    ? Input.of(-31, 8, r, 1 + r % 6, 1 + r % 5)
                                    : Input.of(-31, 8, r));
                    Observation seen = Marker.pixelsOnly(algorithm).mark(problem, problem.run(program));
                    assertThat(seen.passed()).as(() -> Words.sentence(seen)).isTrue();
                });
    }

    static Stream<Arguments> wrong() {
        CircleRasterizer stepsOnFromTheDiagonal = (cx, cy, r, out) -> {
            double y = r;
            ROUND_FIRST.plot(cx, cy, 0, y, out);
            for (int x = 0; x <= y && r > 0; x++) {
                y -= x / y;
                ROUND_FIRST.plot(cx, cy, x + 1, y, out);
            }
        };
        CircleRasterizer exclusiveOr = (cx, cy, r, out) -> IntStream.rangeClosed(0, (int) (0.707 * r))
                .forEach(x -> ROUND_FIRST.plot(cx, cy, x, Math.sqrt(r ^ (2 - x) ^ 2), out));
        return Stream.of(
                Arguments.of("sqrt-circle", exclusiveOr, "wrong-formula"),
                Arguments.of("sqrt-circle", root(0, r -> r, FOUR), "missing-octants"),
                Arguments.of("sqrt-circle", root(0, r -> 0.707 * r, CAST_AFTER_HALF), "truncation"),
                Arguments.of("sqrt-circle", root(0, r -> Math.max(0, 0.707 * r - 1), ROUND_LAST), "stops-short"),
                Arguments.of("sqrt-circle", root(0, r -> r / 2.0, CAST), "stops-short truncation"),
                Arguments.of("sqrt-circle", root(1, r -> 0.71 * r, NO_CENTRE), "axis-pixel-missing center-ignored"),
                Arguments.of("parametric-circle", octant(r -> 0.1, ROUND_LAST), "coarse-step"),
                Arguments.of("parametric-circle", octant(r -> 0.2, CAST), "coarse-step truncation"),
                Arguments.of("parametric-circle", octant(r -> 1.0 / r, CAST), "truncation"),
                Arguments.of("parametric-circle", octant(r -> 1.0 / r, FOUR), "missing-octants"),
                Arguments.of("parametric-circle", octant(r -> Math.floorDiv(1, r), ROUND_FIRST), "integer-division"),
                Arguments.of(
                        "parametric-circle", angle(90, 45, r -> 1, NO_CENTRE), "center-ignored degrees-as-radians"),
                Arguments.of(
                        "parametric-circle", angle(Math.PI / 2, Math.PI / 3, r -> 0.01, ROUND_LAST), "stops-short"),
                Arguments.of("dda-circle", slope(1, ROUND_LAST), "update-order"),
                Arguments.of("dda-circle", slope(1, CAST), "truncation update-order"),
                Arguments.of("dda-circle", slope(1, FOUR), "missing-octants update-order"),
                Arguments.of("dda-circle", stepsOnFromTheDiagonal, "past-diagonal"),
                Arguments.of("dda-circle", new MidpointCircle(), "other-method"),
                Arguments.of(
                        "aspect-circle", scaled((w, h) -> h / w, (w, h) -> 1, value -> (long) value), "truncation"),
                Arguments.of(
                        "aspect-circle",
                        scaled((w, h) -> w / h, (w, h) -> 1, value -> (long) value),
                        "aspect-inverted truncation"),
                Arguments.of(
                        "aspect-circle",
                        scaled((w, h) -> Math.floor(h / w), (w, h) -> 1, Math::round),
                        "integer-division"));
    }

    @ParameterizedTest(name = "{0}: {2}")
    @MethodSource("wrong")
    void aWrongProgramIsToldItsMistakesAndNoOthers(String id, Object program, String mistakes) {
        assertThat(String.join(" ", Trials.proven(Trials.algorithm(id), program)))
                .isEqualTo(mistakes);
    }
}
