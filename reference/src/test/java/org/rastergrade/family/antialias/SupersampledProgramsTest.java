package org.rastergrade.family.antialias;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.rastergrade.Slips;
import org.rastergrade.Trials;
import org.rastergrade.listing.BresenhamLine;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Pixel;

class SupersampledProgramsTest {
    /** The error form of Bresenham's line on the fine grid. */
    private record Counting(List<String> slips) implements LineRasterizer {
        @Override
        public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
            int dx = 3 * Math.abs(x1 - x0);
            int dy = 3 * Math.abs(y1 - y0);
            int steps = slips.contains("steep-slope") ? dx : Math.max(dx, dy);
            int error = dx - dy;
            int x = 3 * x0;
            int y = 3 * y0;
            Map<Pixel, Integer> counts = new HashMap<>();
            for (int k = slips.contains("endpoint-missing") ? 1 : 0; k <= steps; k++) {
                counts.merge(new Pixel(coarse(x), coarse(y)), 1, Integer::sum);
                int twice = 2 * error;
                if (twice > -dy) {
                    error -= dy;
                    x += x0 < x1 ? 1 : -1;
                }
                if (twice < dx) {
                    error += dx;
                    y += y0 < y1 || slips.contains("negative-direction") ? 1 : -1;
                }
            }
            counts.forEach((pixel, count) -> out.plot(pixel.x(), pixel.y(), shade(count)));
        }

        private float shade(int count) {
            float share = count / (slips.contains("wrong-divisor") ? 9f : 3f);
            return slips.contains("integer-division") ? (int) share : share;
        }

        private int coarse(int fine) {
            int shifted = slips.contains("subpixel-offset") ? fine : fine + 1;
            return slips.contains("truncation") ? shifted / 3 : Math.floorDiv(shifted, 3);
        }
    }

    @Test
    void aCountThatIsDividedAsAnIntIsNamed() {
        assertThat(Trials.proven(Trials.algorithm("supersampled-line"), new Counting(List.of("integer-division"))))
                .containsExactly("integer-division");
    }

    @Test
    void slipsAreNamedAloneAndInPairs() {
        assertThat(Slips.misproven(
                        "supersampled-line",
                        List.of("wrong-divisor", "subpixel-offset"),
                        List.of("steep-slope", "negative-direction", "endpoint-missing", "truncation"),
                        Counting::new))
                .isEmpty();
    }

    @Test
    void aPlainLineLacksBothTheFineGridAndTheIntensities() {
        assertThat(Trials.proven(Trials.algorithm("supersampled-line"), new BresenhamLine()))
                .containsExactly("no-intensity", "not-supersampled");
    }
}
