package org.rastergrade.family.circle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.rastergrade.Trials;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Marker;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.listing.MidpointCircle;
import org.rastergrade.listing.Symmetry;
import org.rastergrade.spi.CircleRasterizer;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

class CircleReferenceTest {
    @Test
    void bothMethodsFollowTheWorkedExample() {
        Trace midpoint = Trials.trace("midpoint-circle", 0, 0, 10);
        Trace bresenham = Trials.trace("bresenham-circle", 0, 0, 10);

        assertThat(midpoint.decisions()).containsExactly(-9, -6, -1, 6, -3, 8, 5);
        assertThat(bresenham.decisions()).containsExactly(-17, -11, -1, 13, -5, 17, 11);
        assertThat(midpoint.pixels().stream()
                        .map(new Circle(0, 0, 10)::fold)
                        .distinct()
                        .toList())
                .hasToString("[(0,10), (1,10), (2,10), (3,10), (4,9), (5,9), (6,8), (7,7)]");
        assertThat(bresenham.picture().pixels()).isEqualTo(midpoint.picture().pixels());
    }

    @Test
    void smallCirclesLookRight() {
        assertThat(Trials.trace("midpoint-circle", 3, -4, 0).pixels()).containsExactly(new Pixel(3, -4));
        assertThat(Trials.art(Trials.trace("midpoint-circle", 3, -4, 3).picture()))
                .isEqualTo("""
                ..###..
                .#...#.
                #.....#
                #.....#
                #.....#
                .#...#.
                ..###..
                """);
    }

    @Property(seed = "30", tries = 150, edgeCases = EdgeCasesMode.NONE)
    void eachColumnOfTheOctantHoldsThePixelNearestToTheCircle(
            @ForAll @IntRange(min = -500, max = 500) int cx,
            @ForAll @IntRange(min = -500, max = 500) int cy,
            @ForAll @IntRange(max = 600) int r) {
        Picture exact = Picture.drawnBy(out -> {
            for (int x = 0; x <= r && x <= Math.round(Math.sqrt(r * r - x * x)); x++) {
                Symmetry.plotEight(cx, cy, x, (int) Math.round(Math.sqrt(r * r - x * x)), out);
            }
        });
        for (Algorithm algorithm : CircleFamily.algorithms()) {
            assertThat(algorithm
                            .problem(Input.of(cx, cy, r))
                            .reference()
                            .picture()
                            .pixels())
                    .isEqualTo(exact.pixels());
        }
    }

    @Test
    void aStepPastTheDiagonalShowsOnFewRadii() {
        Algorithm algorithm = Trials.algorithm("midpoint-circle");
        CircleRasterizer overshooting = (cx, cy, r, out) -> CircleForm.MIDPOINT.draw(new Circle(cx, cy, r), 1, out);

        IntStream exposing = IntStream.rangeClosed(1, 1000).filter(r -> {
            Problem problem = algorithm.problem(Input.of(0, 0, r));
            return !Marker.pixelsOnly(algorithm)
                    .mark(problem, problem.run(overshooting))
                    .passed();
        });

        assertThat(exposing).containsExactly(4, 11, 134, 373);
    }

    @Test
    void theOtherExercisesVariableIsNamedAsAnotherConvention() {
        assertThat(Trials.proven(Trials.algorithm("bresenham-circle"), new MidpointCircle()))
                .containsExactly("other-convention");
    }
}
