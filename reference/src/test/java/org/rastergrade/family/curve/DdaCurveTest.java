package org.rastergrade.family.curve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rastergrade.Trials;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Generator;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Marker;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Words;
import org.rastergrade.spi.CubicRasterizer;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

class DdaCurveTest {
    private static final Algorithm ALGORITHM = Trials.algorithm("dda-curve");

    /** All in float, with one formula for both kinds of step. */
    private static CubicRasterizer student(ToIntFunction<Float> round, int factor, boolean everSteep) {
        return (a, b, c, d, x0, x1, out) -> {
            float x = x0;
            float y = (float) a * x * x * x + (float) b * x * x + (float) c * x + (float) d;
            do {
                out.plot(round.applyAsInt(x), round.applyAsInt(y));
                float m = factor * (float) a * x * x + 2 * (float) b * x + (float) c;
                float dx = everSteep ? Math.min(1, 1 / Math.abs(m)) : 1;
                x += dx;
                y += m * dx;
            } while (x <= x1);
        };
    }

    @Test
    void aParabolaLagsBehindByHalfAStep() {
        // Summing the slopes 0.2k for k below x gives 0.1x(x - 1).
        assertThat(Trials.art(
                        Trials.trace("dda-curve", 0.0, 0.1, 0.0, 0.0, 0, 5).picture()))
                .isEqualTo("""
                .....#
                ...##.
                ###...
                """);
    }

    @Test
    void theCurveIsConnectedAndStaysNearTheGraph() {
        Trace trace = Trials.trace("dda-curve", 0.002, 0.0, -1.5, 0.0, -35, 35);
        for (int plot = 1; plot < trace.plotCount(); plot++) {
            Pixel pixel = trace.pixel(plot);
            double nearest = IntStream.rangeClosed(-3600, 3600)
                    .mapToDouble(i -> i / 100.0)
                    .map(x -> Math.hypot(x - pixel.x(), 0.002 * x * x * x - 1.5 * x - pixel.y()))
                    .min()
                    .orElseThrow();

            assertThat(Math.max(Math.abs(pixel.x() - trace.x(plot - 1)), Math.abs(pixel.y() - trace.y(plot - 1))))
                    .isEqualTo(1);
            assertThat(nearest).isLessThan(2);
        }
    }

    @Test
    void aProgramInFloatPasses() {
        Object program = student(Math::round, 3, true);
        Random random = new Random(7);
        for (Generator generator : ALGORITHM.shape().generators().values()) {
            for (int index = 0; index < 200; index++) {
                Problem problem = ALGORITHM.problem(generator.next(random, index, index < 190 ? 40 : 300));
                Observation seen = Marker.pixelsOnly(ALGORITHM).mark(problem, problem.run(program));

                assertThat(seen.passed()).as(() -> Words.sentence(seen)).isTrue();
            }
        }
    }

    @Test
    void mistakesAreNamedAloneAndMixed() {
        assertThat(Trials.proven(ALGORITHM, student(Float::intValue, 3, true))).containsExactly("truncation");
        assertThat(Trials.proven(ALGORITHM, student(Math::round, 1, true))).containsExactly("wrong-increment");
        assertThat(Trials.proven(ALGORITHM, student(Math::round, 3, false))).containsExactly("steep-slope");
        assertThat(Trials.proven(ALGORITHM, student(Float::intValue, 3, false)))
                .containsExactlyInAnyOrder("truncation", "steep-slope");
    }

    @Test
    void aCurveThatRunsBackwardOrIsTooLongIsRefused() {
        assertThat(ALGORITHM.shape().objection(Input.of(0.0, 0.0, 1.0, 0.0, 5, 4)))
                .isPresent();
        assertThat(ALGORITHM.shape().objection(Input.of(9000.0, 0.0, 1.0, 0.0, 0, 1000)))
                .isPresent();
    }
}
