package org.rastergrade.family.ellipse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rastergrade.Trials;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Marker;
import org.rastergrade.algorithm.Words;
import org.rastergrade.listing.MidpointEllipse;
import org.rastergrade.spi.EllipseRasterizer;

class DdaEllipseMarkingTest {
    private static final Algorithm ALGORITHM = Trials.algorithm("dda-ellipse");

    /** All in float, with the centre added before the rounding. */
    private static EllipseRasterizer student(ToIntFunction<Float> round, boolean late, int quadrants) {
        return (cx, cy, a, b, out) -> {
            BiConsumer<Float, Float> plot = (x, y) -> IntStream.range(0, quadrants)
                    .forEach(q -> out.plot(
                            round.applyAsInt(cx + (q % 2 == 0 ? x : -x)), round.applyAsInt(cy + (q < 2 ? y : -y))));
            if (a == 0 || b == 0) {
                IntStream.rangeClosed(0, a + b)
                        .forEach(i -> plot.accept((float) Math.min(i, a), (float) Math.min(i, b)));
                return;
            }
            float k = (float) (b * b) / (a * a);
            float x = 0;
            float y = b;
            plot.accept(x, y);
            while (k * x <= y) {
                y -= k * (late ? x + 1 : x) / y;
                plot.accept(++x, y);
            }
            y = Math.round(y);
            while (y > 0) {
                x += y / (k * x);
                plot.accept(x, --y);
            }
        };
    }

    @Test
    void aProgramInFloatPasses() {
        Object program = student(Math::round, false, 4);
        List<Input> inputs = new ArrayList<>(List.of(Input.of(50, 70, 400, 399), Input.of(0, 0, 200, 3)));
        IntStream.range(0, 40 * 40).forEach(i -> inputs.add(Input.of(90, -7, i % 40, i / 40)));

        assertThat(inputs.stream()
                        .map(ALGORITHM::problem)
                        .map(problem -> Marker.pixelsOnly(ALGORITHM).mark(problem, problem.run(program)))
                        .filter(each -> !each.passed())
                        .map(Words::sentence))
                .isEmpty();
    }

    @Test
    void mistakesAreNamedAloneAndMixed() {
        assertThat(Trials.proven(ALGORITHM, student(Float::intValue, false, 4))).containsExactly("truncation");
        assertThat(Trials.proven(ALGORITHM, student(Math::round, true, 4))).containsExactly("update-order");
        assertThat(Trials.proven(ALGORITHM, student(Math::round, true, 2)))
                .containsExactly("missing-octants", "update-order");
        assertThat(Trials.proven(ALGORITHM, student(Float::intValue, true, 4)))
                .containsExactlyInAnyOrder("truncation", "update-order");
    }

    @Test
    void theMidpointEllipseIsNotTheDda() {
        assertThat(Trials.evidence(ALGORITHM, new MidpointEllipse()).failed()).isNotEmpty();
    }
}
