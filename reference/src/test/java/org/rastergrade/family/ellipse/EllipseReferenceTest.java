package org.rastergrade.family.ellipse;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastergrade.Trials;
import org.rastergrade.family.circle.CircleShape;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

class EllipseReferenceTest {
    @Test
    void theMidpointEllipseMatchesTheWorkedTable() {
        Trace trace = Trials.trace("midpoint-ellipse", 0, 0, 8, 6);

        assertThat(trace.decisions()).containsExactly(-332, -224, -44, 208, -108, 288, 244, -23, 361, 297);
        assertThat(Trials.art(trace.picture())).isEqualTo("""
                .....#######.....
                ...##.......##...
                ..#...........#..
                .#.............#.
                #...............#
                #...............#
                #...............#
                #...............#
                #...............#
                .#.............#.
                ..#...........#..
                ...##.......##...
                .....#######.....
                """);
    }

    @Test
    void everyMidpointPixelIsWithinOnePixelOfTheEllipseAndBothTipsAreDrawn() {
        for (int rx = 1; rx <= 30; rx++) {
            for (int ry = 1; ry <= 30; ry++) {
                Picture picture = Trials.trace("midpoint-ellipse", 0, 0, rx, ry).picture();

                assertThat(picture.pixels()).contains(new Pixel(rx, 0), new Pixel(0, ry));
                assertThat(farthest(picture, rx, ry)).as("%d by %d", rx, ry).isLessThanOrEqualTo(1);
            }
        }
    }

    @Test
    void theValuesOfTheLargestEllipseAreExact() {
        int rx = EllipseShape.MAX_RADIUS - 1;
        int ry = EllipseShape.MAX_RADIUS - 3;
        Trace trace = Trials.trace("midpoint-ellipse", 0, 0, rx, ry);
        long aa = (long) rx * rx;
        long bb = (long) ry * ry;

        // The last step goes from (rx, 1) to the axis.
        assertThat((long) (4 * trace.decision(trace.decisionCount() - 1)))
                .isEqualTo(bb * (2L * rx + 1) * (2L * rx + 1) - 4 * aa * bb);
    }

    @Test
    void theDdaEllipseDriftsOutwardByLittle() {
        for (int rx = 10; rx <= 20; rx++) {
            for (int ry = 10; ry <= 20; ry++) {
                assertThat(farthest(Trials.trace("dda-ellipse", 0, 0, rx, ry).picture(), rx, ry))
                        .isLessThan(2);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"dda-ellipse", "midpoint-ellipse"})
    void aRadiusOfZeroGivesAStraightLine(String id) {
        assertThat(Trials.art(Trials.trace(id, 4, 4, 2, 0).picture())).isEqualTo("#####\n");
        assertThat(Trials.art(Trials.trace(id, 4, 4, 0, 1).picture())).isEqualTo("#\n#\n#\n");
        assertThat(Trials.trace(id, 4, 4, 0, 0).pixels()).containsExactly(new Pixel(4, 4));
    }

    /** The greatest distance from a pixel to the true ellipse, by brute force. */
    private static double farthest(Picture picture, int rx, int ry) {
        double[] stroke = CircleShape.ellipse(0, 0, rx, ry);
        double farthest = 0;
        for (Pixel pixel : picture.pixels()) {
            double nearest = Double.MAX_VALUE;
            for (int i = 0; i + 3 < stroke.length; i += 2) {
                nearest = Math.min(
                        nearest,
                        java.awt.geom.Line2D.ptSegDist(
                                stroke[i], stroke[i + 1], stroke[i + 2], stroke[i + 3], pixel.x(), pixel.y()));
            }
            farthest = Math.max(farthest, nearest);
        }
        return farthest;
    }
}
