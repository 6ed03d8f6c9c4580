package org.rastergrade.family.polygon;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rastergrade.Trials;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

class ScanLineFillTest {
    private static final Algorithm FILL = Trials.algorithm("polygon-fill");

    private static Picture filled(int... coordinates) {
        return FILL.problem(Polygon.through(coordinates).input()).reference().picture();
    }

    @Test
    void theOverlapOfALoopIsOutside() {
        assertThat(Trials.art(filled(1, 1, 6, 1, 6, 5, 3, 5, 3, 3, 8, 3, 8, 7, 1, 7)))
                .isEqualTo("""
                #######
                #######
                ##...##
                ##...##
                #####..
                #####..
                """);
    }

    @Test
    void twoHalvesOfARectangleShareNoPixelAndLeaveNoGap() {
        List<Pixel> both = new ArrayList<>(filled(-3, -2, 6, -2, 6, 4).pixels());
        both.addAll(filled(-3, -2, 6, 4, -3, 4).pixels());
        assertThat(both)
                .hasSize(9 * 6)
                .containsExactlyInAnyOrderElementsOf(
                        filled(-3, -2, 6, -2, 6, 4, -3, 4).pixels());
    }

    @Test
    void anOutlineWithNoAreaFillsNothing() {
        assertThat(filled(0, 0, 3, 6, 7, 14).pixels()).isEmpty();
    }

    /** A point just right of a centre, and far less above it, is on the side that the edge rule asks for. */
    @Test
    void agreesWithTheJdksEvenOddPath() {
        for (Problem problem : Trials.problems(FILL)) {
            Polygon outline = Polygon.of(problem.input());
            Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
            path.moveTo(outline.vertex(0).x(), outline.vertex(0).y());
            outline.vertices().forEach(vertex -> path.lineTo(vertex.x(), vertex.y()));
            List<Pixel> inside = new ArrayList<>();
            for (int x = outline.xs().getMin(); x <= outline.xs().getMax(); x++) {
                for (int y = outline.ys().getMin(); y <= outline.ys().getMax(); y++) {
                    if (path.contains(x + 1e-4, y + 1e-8)) {
                        inside.add(new Pixel(x, y));
                    }
                }
            }
            assertThat(problem.reference().picture().pixels())
                    .as(problem.describe())
                    .isNotEmpty()
                    .isEqualTo(inside);
        }
    }

    @Test
    void twoVerticesAreRefused() {
        assertThat(FILL.shape().objection(Polygon.through(0, 0, 4, 4).input()))
                .hasValue("a polygon needs from 3 to 500 vertices, but this has 2");
    }
}
