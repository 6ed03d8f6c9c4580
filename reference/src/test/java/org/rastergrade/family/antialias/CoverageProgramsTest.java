package org.rastergrade.family.antialias;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastergrade.Slips;
import org.rastergrade.Trials;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Marker;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.listing.BresenhamLine;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Trace;

class CoverageProgramsTest {
    private static final Algorithm COVERAGE = Trials.algorithm("coverage-line");

    /** A grid of n × n samples in every pixel of a box that is near the line. */
    private record Sampling(int n, List<String> slips) implements LineRasterizer {
        @Override
        public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
            int margin = slips.contains("box-only") || slips.contains("pixel-center") || slips.contains("band-width")
                    ? 0
                    : 2;
            boolean sorted = !slips.contains("negative-direction");
            double length = Math.hypot(x1 - x0, y1 - y0);
            boolean point = length == 0 && !slips.contains("zero-length");
            double cos = point ? 1 : (x1 - x0) / length;
            double sin = point ? 0 : (y1 - y0) / length;
            for (int x = (sorted ? Math.min(x0, x1) : x0) - margin;
                    x <= (sorted ? Math.max(x0, x1) : x1) + margin;
                    x++) {
                for (int y = Math.min(y0, y1) - margin; y <= Math.max(y0, y1) + margin; y++) {
                    if (Math.abs((y - y0) * cos - (x - x0) * sin) < 2.5) {
                        out.plot(x, y, share(x - x0, y - y0, cos, sin, length));
                    }
                }
            }
        }

        private double offset(int sample) {
            return slips.contains("integer-division") ? 0 : (sample + 0.5) / n;
        }

        private double share(int x, int y, double cos, double sin, double length) {
            double start = slips.contains("pixel-center") ? 0 : -0.5;
            double overhang = slips.contains("line-ends") ? 0 : 0.5;
            double halfWidth = slips.contains("band-width") ? 1 : 0.5;
            int hits = 0;
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    double px = x + start + offset(i);
                    double py = y + start + offset(j);
                    double along = px * cos + py * sin;
                    hits += along >= -overhang
                                    && along <= length + overhang
                                    && Math.abs(py * cos - px * sin) <= halfWidth
                            ? 1
                            : 0;
                }
            }
            return (double) hits / (n * n);
        }
    }

    @Test
    void slipsAreNamedAloneAndInPairs() {
        assertThat(Slips.misproven(
                        "coverage-line",
                        List.of("band-width", "pixel-center"),
                        List.of("line-ends", "zero-length", "negative-direction"),
                        slips -> new Sampling(16, slips)))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 17, 18, 19, 20, 25, 32})
    void theGridsThatTheStatementAllowsPassAtEverySlope(int n) {
        for (int dx = 1; dx <= 24; dx++) {
            for (int dy = 0; dy <= dx; dy++) {
                Problem problem = COVERAGE.problem(Input.of(0, 0, dx, dy));
                assertThat(Marker.pixelsOnly(COVERAGE)
                                .mark(problem, problem.run(new Sampling(n, List.of())))
                                .passed())
                        .as(problem.describe())
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 6})
    void aCoarseGridIsCalledImprecise(int n) {
        assertThat(Trials.proven(COVERAGE, new Sampling(n, List.of()))).containsExactly("imprecise");
    }

    @Test
    void samplesThatAllFallOnACornerAreOneSlip() {
        assertThat(Trials.proven(COVERAGE, new Sampling(16, List.of("integer-division"))))
                .containsExactly("integer-division");
    }

    @Test
    void thePixelsOutsideTheBoxMayBeLeftOutAsTheStatementSays() {
        for (int dx = 1; dx <= 24; dx++) {
            for (int dy = 0; dy <= dx; dy++) {
                Problem problem = COVERAGE.problem(Input.of(0, 0, dx, dy));
                Trace boxed = problem.run(new Sampling(16, List.of("box-only")));
                assertThat(Marker.pixelsOnly(COVERAGE).mark(problem, boxed).passed())
                        .as(problem.describe())
                        .isTrue();
            }
        }
    }

    @Test
    void aPlainLineLacksBothThePixelsAndTheirIntensities() {
        assertThat(Trials.proven(COVERAGE, new BresenhamLine())).containsExactly("band-width", "no-intensity");
    }
}
