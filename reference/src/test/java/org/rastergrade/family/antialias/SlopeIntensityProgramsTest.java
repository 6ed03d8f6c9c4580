package org.rastergrade.family.antialias;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rastergrade.Slips;
import org.rastergrade.Trials;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

class SlopeIntensityProgramsTest {
    /** A DDA in float, with the intensity from the line's length. */
    private record Dda(List<String> slips) implements LineRasterizer {
        @Override
        public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
            int dx = x1 - x0;
            int dy = slips.contains("negative-direction") ? Math.abs(y1 - y0) : y1 - y0;
            int steps = Math.max(Math.abs(dx), Math.abs(dy));
            double stretch = steps == 0 && !slips.contains("zero-length") ? 1 : Math.hypot(dx, dy) / steps;
            stretch = slips.contains("intensity-formula") ? stretch * stretch / Math.sqrt(2) : stretch;
            double intensity = slips.contains("intensity-inverted")
                    ? 1 / stretch
                    : slips.contains("intensity-scale") ? stretch : stretch * 0.7071;
            float x = x0;
            float y = y0;
            for (int k = slips.contains("endpoint-missing") ? 1 : 0; k <= steps; k++) {
                out.plot(whole(x), whole(y), intensity);
                x += (float) dx / steps;
                y += (float) dy / steps;
            }
        }

        private int whole(float value) {
            return slips.contains("truncation") ? (int) value : Math.round(value);
        }
    }

    @Test
    void slipsOfShadeAndOfPathAreNamedAloneAndInPairs() {
        assertThat(Slips.misproven(
                        "slope-intensity-line",
                        List.of("intensity-formula", "intensity-inverted", "intensity-scale"),
                        List.of("negative-direction", "endpoint-missing", "truncation"),
                        Dda::new))
                .isEmpty();
    }

    @Test
    void aPointWhoseIntensityIsNoNumberIsNamedBesideAnotherSlip() {
        assertThat(Trials.proven(
                        Trials.algorithm("slope-intensity-line"), new Dda(List.of("zero-length", "truncation"))))
                .containsExactly("truncation", "zero-length");
    }
}
