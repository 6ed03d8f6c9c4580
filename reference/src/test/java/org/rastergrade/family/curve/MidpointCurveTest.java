package org.rastergrade.family.curve;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rastergrade.Trials;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Words;
import org.rastergrade.spi.ParabolaRasterizer;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

class MidpointCurveTest {
    private static final Algorithm ALGORITHM = Trials.algorithm("midpoint-curve");

    /** One loop in integers, which drops the quarter of region 2. */
    private record Student(int switchShift, boolean tieIsStraight, int firstConstant, int secondStart, boolean mirrored)
            implements ParabolaRasterizer {
        @Override
        public void drawParabola(int vx, int vy, int p, int height, Plotter out) {
            int x = 0;
            int d = 1 - p;
            boolean steep = false;
            for (int y = 0; ; ) {
                out.plot(vx + x, vy + y);
                out.plot(mirrored ? vx - x : vx + x, vy + y);
                if (y == height) {
                    return;
                }
                if (!steep && x >= p + switchShift) {
                    steep = true;
                    d = x * x + x - 2 * p * (y + secondStart);
                }
                out.decision(d);
                if (steep ? d <= 0 : true) {
                    boolean climbs = steep || d > 0 || (d == 0 && !tieIsStraight);
                    d += 2 * x++ + (steep ? 2 : firstConstant) - (climbs ? 2 * p : 0);
                    y += climbs ? 1 : 0;
                } else {
                    d -= 2 * p;
                    y++;
                }
            }
        }
    }

    @Test
    void theWorkedExample() {
        Trace trace = Trials.trace("midpoint-curve", 0, 0, 3, 6);

        assertThat(trace.decisions()).containsExactly(-2, 1, 0, -5.75, -3.75, 0.25, -5.75);
        assertThat(Trials.art(trace.picture())).isEqualTo("""
                #...........#
                .#.........#.
                .#.........#.
                ..#.......#..
                ...#.....#...
                ....#...#....
                .....###.....
                """);
    }

    @Test
    void everyPixelIsWithinAHalfOfTheParabolaInItsRowOrColumn() {
        for (int p = 1; p <= 40; p++) {
            for (Pixel pixel : Trials.trace("midpoint-curve", 0, 0, p, 90).pixels()) {
                double across = Math.abs(Math.abs(pixel.x()) - Math.sqrt(2.0 * p * pixel.y()));
                double down = Math.abs(pixel.y() - pixel.x() * pixel.x() / (2.0 * p));

                assertThat(Math.min(across, down)).isLessThanOrEqualTo(0.5);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0, false", "0, true", "1, false", "1, true", "-1, false", "-1, true"})
    void anIntegerProgramPassesWithAnyAcceptedSwitchAndTie(int switchShift, boolean tieIsStraight) {
        Object program = new Student(switchShift, tieIsStraight, 3, 1, true);

        assertThat(Trials.evidence(ALGORITHM, program).failed().stream().map(Words::sentence))
                .isEmpty();
    }

    @Test
    void mistakesAreNamedAloneAndMixed() {
        assertThat(Trials.proven(ALGORITHM, new Student(0, false, 2, 1, true))).containsExactly("wrong-increment");
        assertThat(Trials.proven(ALGORITHM, new Student(0, false, 3, 0, true))).containsExactly("initial-decision");
        assertThat(Trials.proven(ALGORITHM, new Student(3, false, 3, 1, true))).containsExactly("region-switch");
        assertThat(Trials.proven(ALGORITHM, new Student(1, true, 2, 3, true)))
                .containsExactly("initial-decision", "wrong-increment");
        assertThat(Trials.proven(ALGORITHM, new Student(0, false, 3, 0, false)))
                .containsExactly("initial-decision", "missing-octants");
    }
}
