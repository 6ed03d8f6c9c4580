package org.rastergrade.assess.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.rastergrade.Fixtures;
import org.rastergrade.results.Breach;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.Status;

/** An exercise asks for the method that it teaches, and no faithful way of writing that method loses by it. */
class MethodRuleTest {
    private static final String SIZES =
            "int w = x1 - x0, h = y1 - y0, n = Math.max(Math.abs(w), Math.abs(h)); if (n == 0) { out.plot(x0, y0); return; } ";
    private static final String OCTANT = SIZES
            + "int m = Math.min(Math.abs(w), Math.abs(h)), sx = Integer.signum(w), sy = Integer.signum(h); boolean flat = Math.abs(w) == n;"
            + " java.util.function.BiConsumer<Integer, Integer> put = (u, v) -> out.plot(x0 + sx * (flat ? u : v), y0 + sy * (flat ? v : u)); ";

    private static String circle(String body) {
        return "import org.rastergrade.spi.*; class Work implements CircleRasterizer { public void drawCircle(int cx, int cy, int r, Plotter out) {"
                + " java.util.function.BiConsumer<Long, Long> put = (u, v) -> { for (int s = -1; s < 2; s += 2) for (int t = -1; t < 2; t += 2) {"
                + " out.plot((int) (cx + s * u), (int) (cy + t * v)); out.plot((int) (cx + s * v), (int) (cy + t * u)); } }; "
                + body
                + " } static long isqrt(long n) { long y = 0; while (y * y + y < n) y++; return y; } }";
    }

    static Stream<Arguments> otherMethods() {
        String midpoint = circle(
                "long x = 0, y = r, p = 1 - r; put.accept(x, y); while (x < y) { x++; if (p >= 0) { y--; p -= 2 * y; } p += 2 * x + 1; put.accept(x, y); }");
        return Stream.of(
                Arguments.of("dda-line", "real-arithmetic", Fixtures.GOOD),
                Arguments.of(
                        "direct-line",
                        "real-arithmetic",
                        Fixtures.line("double slope = (double) (y1 - y0) / (x1 - x0); if (slope > 1e9) x0 += 0;"
                                + Fixtures.CORRECT)),
                Arguments.of("sqrt-circle", "square-root", midpoint),
                Arguments.of("parametric-circle", "sine-or-cosine", midpoint),
                Arguments.of(
                        "bresenham-line",
                        "incremental",
                        Fixtures.line(
                                OCTANT
                                        + "for (int u = 0, v = 0; u <= n; u++) { put.accept(u, v); int p = 2 * m * (u + 1) - n * (2 * v + 1); out.decision(p); if (p >= 0) v++; }")),
                Arguments.of(
                        "bresenham-circle",
                        "incremental",
                        circle(
                                "long x = 0, y = r; put.accept(x, y); while (x < y) { x++; long d = 2 * x * x + y * y + (y - 1) * (y - 1) - 2L * r * r; out.decision(d); if (d >= 0) y--; put.accept(x, y); }")));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("otherMethods")
    void anotherMethodEarnsAtMostSeven(String exercise, String rule, String source) {
        ExerciseResult result = Fixtures.grade(exercise, source);

        assertThat(result.breaches()).extracting(Breach::rule).containsExactly(rule);
        assertThat(result.score()).isBetween(4.0, 7.0);
    }

    static Stream<Arguments> faithful() {
        return Stream.of(
                Arguments.of(
                        "dda-line",
                        Fixtures.line(
                                SIZES
                                        + "long x = ((long) x0 << 32) + (1L << 31), y = ((long) y0 << 32) + (1L << 31), u = ((long) w << 32) / n, v = ((long) h << 32) / n;"
                                        + " for (int k = 0; k <= n; k++, x += u, y += v) out.plot((int) (x >> 32), (int) (y >> 32));")),
                Arguments.of(
                        "direct-line",
                        Fixtures.line(
                                SIZES
                                        + "for (int k = 0; k <= n; k++) out.plot(x0 + Math.floorDiv(2 * k * w + n, 2 * n), y0 + Math.floorDiv(2 * k * h + n, 2 * n));")),
                Arguments.of(
                        "sqrt-circle",
                        circle("for (long x = 0; x <= 0.7072 * r; x++) put.accept(x, isqrt(r * r - x * x));")),
                Arguments.of(
                        "sqrt-circle",
                        circle(
                                "for (long x = 0; x <= 0.7072 * r; x++) put.accept(x, Math.round(Math.pow(r * r - x * x, 0.5)));")),
                Arguments.of(
                        "parametric-circle",
                        circle(
                                "double c = 0.9998476951563913, s = 0.01745240643728351, x = 0, y = r;"
                                        + " for (int k = 0; k <= 45; k++) { put.accept(Math.round(x), Math.round(y)); double t = x * c + y * s; y = y * c - x * s; x = t; }")),
                Arguments.of(
                        "bresenham-line",
                        Fixtures.line(
                                OCTANT
                                        + "int[] p = new int[n + 1]; p[0] = 2 * m - n; for (int k = 0; k < n; k++) p[k + 1] = p[k] + 2 * m - n * (p[k] < 0 ? 0 : 2);"
                                        + " for (int u = 0, v = 0; u <= n; u++) { put.accept(u, v); out.decision(p[u]); if (p[u] >= 0 && u * n >= 0) v++; }")),
                Arguments.of(
                        "bresenham-line",
                        Fixtures.line(
                                OCTANT
                                        + "for (int u = 0, v = 0, e = 0; u <= n; u++) { put.accept(u, v); e += m; out.decision(2 * e - n); if (2 * e >= n) { v++; e -= n; } }")));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("faithful")
    void aFaithfulSolutionPasses(String exercise, String source) {
        ExerciseResult result = Fixtures.grade(exercise, source);

        assertThat(result.status()).as(result.headline()).isEqualTo(Status.PASSED);
    }

    @Test
    void anEmptyMethodIsNotAnotherMethod() {
        assertThat(Fixtures.ids(Fixtures.grade("dda-line", Fixtures.EMPTY))).containsExactly("draws-nothing");
    }

    @Test
    void valuesOnAnotherScaleAreAnotherFormAndNoSlip() {
        String scaled = Fixtures.line(
                OCTANT
                        + "for (int u = 0, v = 0, p = 6 * m - 3 * n; u <= n; u++) { put.accept(u, v); out.decision(p); if (p >= 0) { v++; p -= 6 * n; } p += 6 * m; }");

        assertThat(Fixtures.ids(Fixtures.grade("bresenham-line", scaled))).containsExactly("other-convention");
    }

    @Test
    void aProgramThatPlotsTheEndsIsToldJustThat() {
        assertThat(Fixtures.grade("dda-line", Fixtures.line("out.plot(x0, y0); out.plot(x1, y1);"))
                        .headline())
                .startsWith("Only the ends are drawn");
    }
}
