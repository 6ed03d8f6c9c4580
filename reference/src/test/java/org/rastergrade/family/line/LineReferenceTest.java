package org.rastergrade.family.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.rastergrade.Trials;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Input;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

class LineReferenceTest {
    private static int[] rows(Trace trace) {
        return trace.pixels().stream().skip(1).mapToInt(Pixel::y).toArray();
    }

    @Test
    void bresenhamFollowsTheWorkedExamples() {
        Trace first = Trials.trace("bresenham-line", 9, 18, 14, 22);
        assertThat(Trials.art(first.picture())).isEqualTo("""
                .....#
                ....#.
                ..##..
                .#....
                #.....
                """);
        assertThat(first.decisions()).containsExactly(3, 1, -1, 7, 5);

        Trace second = Trials.trace("bresenham-line", 20, 10, 30, 18);
        assertThat(rows(second)).containsExactly(11, 12, 12, 13, 14, 15, 16, 16, 17, 18);
        assertThat(second.decisions()).containsExactly(6, 2, -2, 14, 10, 6, 2, -2, 14, 10);
    }

    @Test
    void theClassicConventionTakesTiesDiagonally() {
        Trace trace = Trials.trace("bresenham-line", 0, 1, 6, 4);
        assertThat(rows(trace)).containsExactly(2, 2, 3, 3, 4, 4);
        assertThat(trace.decisions()).containsExactly(0, -6, 0, -6, 0, -6);
    }

    @Test
    void midpointFollowsTheWorkedExamples() {
        assertThat(Trials.trace("midpoint-line", 6, 10, 13, 17).decisions()).containsExactly(7, 7, 7, 7, 7, 7, 7);

        Trace implicit = new LineShape().run(LineConvention.IMPLICIT, Input.of(0, 2, 6, 4));
        assertThat(rows(implicit)).containsExactly(2, 3, 3, 3, 4, 4);
        assertThat(implicit.decisions()).containsExactly(2, -2, 6, 2, -2, 6);
    }

    @Test
    void directAndDdaFollowTheWorkedExamples() {
        assertThat(rows(Trials.trace("direct-line", 0, 2, 6, 4))).containsExactly(2, 3, 3, 3, 4, 4);
        assertThat(rows(Trials.trace("dda-line", 1, 7, 11, 17))).containsExactly(8, 9, 10, 11, 12, 13, 14, 15, 16, 17);
    }

    @Property(seed = "20", tries = 400, edgeCases = EdgeCasesMode.NONE)
    void everyReferenceKeepsWithinHalfAPixelOfTheLine(
            @ForAll @IntRange(min = -300, max = 300) int x0,
            @ForAll @IntRange(min = -300, max = 300) int y0,
            @ForAll @IntRange(min = -300, max = 300) int x1,
            @ForAll @IntRange(min = -300, max = 300) int y1) {
        int dx = x1 - x0;
        int dy = y1 - y0;
        int length = Math.max(Math.abs(dx), Math.abs(dy));
        for (Algorithm algorithm : LineFamily.algorithms()) {
            List<Pixel> pixels =
                    algorithm.problem(Input.of(x0, y0, x1, y1)).reference().pixels();

            assertThat(pixels).hasSize(length + 1).startsWith(new Pixel(x0, y0)).endsWith(new Pixel(x1, y1));
            assertThat(pixels.stream().map(pixel -> Math.abs(dx) >= Math.abs(dy) ? pixel.x() : pixel.y()))
                    .doesNotHaveDuplicates();
            assertThat(pixels).allMatch(pixel -> 2 * Math.abs((pixel.x() - x0) * dy - (pixel.y() - y0) * dx) <= length);
        }
    }
}
