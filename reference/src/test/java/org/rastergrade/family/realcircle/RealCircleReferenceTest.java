package org.rastergrade.family.realcircle;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastergrade.Trials;
import org.rastergrade.family.circle.Circle;

class RealCircleReferenceTest {
    @Test
    void theRootGivesThePixelsOfTheMidpointCircle() {
        for (int r = 0; r <= 150; r++) {
            assertThat(Trials.trace("sqrt-circle", 3, -4, r).picture().pixels())
                    .isEqualTo(
                            Trials.trace("midpoint-circle", 3, -4, r).picture().pixels());
        }
    }

    @Test
    void theDdaFollowsItsTableAndDriftsOutward() {
        Circle circle = new Circle(0, 0, 10);
        // y = 10, 10, 9.9, 9.70, 9.39, 8.96, 8.40, 7.69, 6.78
        assertThat(Trials.trace("dda-circle", 0, 0, 10).pixels().stream()
                        .map(pixel -> circle.fold(pixel.x(), pixel.y()))
                        .distinct()
                        .toList())
                .hasToString("[(0,10), (1,10), (2,10), (3,10), (4,9), (5,9), (6,8), (7,8)]");
        assertThat(Trials.trace("dda-circle", 0, 0, 200).pixels().stream()
                        .mapToDouble(pixel -> Math.hypot(pixel.x(), pixel.y()))
                        .average()
                        .orElseThrow())
                .isBetween(200.1, 200.4);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 60, 500})
    void everyParametricPixelTouchesTheCircle(int r) {
        assertThat(Trials.trace("parametric-circle", 0, 0, r).pixels()).allSatisfy(pixel -> {
            int x = Math.abs(pixel.x());
            int y = Math.abs(pixel.y());
            assertThat((double) r)
                    .isBetween(Math.hypot(Math.max(0, x - 0.5), Math.max(0, y - 0.5)), Math.hypot(x + 0.5, y + 0.5));
        });
    }

    @Test
    void pixelsTwiceAsHighAsWideDoubleTheColumns() {
        assertThat(Trials.art(Trials.trace("aspect-circle", 5, -2, 3, 1, 2).picture()))
                .isEqualTo("""
                ....#.#.#....
                ..#.......#..
                #...........#
                #...........#
                #...........#
                ..#.......#..
                ....#.#.#....
                """);
    }
}
