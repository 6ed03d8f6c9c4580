package org.rastergrade.family.antialias;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rastergrade.Slips;
import org.rastergrade.Trials;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Marker;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.family.line.Segment;
import org.rastergrade.listing.BresenhamLine;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Pixel;

class WuProgramsTest {
    /** The listing that swaps its ends, treats them apart, and adds up a float. */
    private record Listing(List<String> slips) implements LineRasterizer {
        @Override
        public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
            boolean steep = Math.abs(y1 - y0) > Math.abs(x1 - x0) && !slips.contains("steep-slope");
            int[] ends = steep ? new int[] {y0, x0, y1, x1} : new int[] {x0, y0, x1, y1};
            if (ends[0] > ends[2] && !slips.contains("negative-direction")) {
                ends = new int[] {ends[2], ends[3], ends[0], ends[1]};
            }
            int dx = ends[2] - ends[0];
            int dy = ends[3] - ends[1];
            int whole = dx == 0 ? 1 : dy / dx;
            float gradient = dx == 0 || slips.contains("integer-division") ? whole : (float) dy / dx;
            put(steep, ends[0], ends[1], 0.5, out);
            if (!slips.contains("endpoint-missing")) {
                put(steep, ends[2], ends[3], 0.5, out);
            }
            float y = ends[1] + (slips.contains("update-order") ? 0 : gradient);
            for (int x = ends[0] + 1; x < ends[2]; x++) {
                int row = slips.contains("truncation") ? (int) y : (int) Math.floor(y);
                double share = slips.contains("intensities-swapped") ? y - row : 1 - (y - row);
                put(steep, x, row, share, out);
                put(steep, x, row + 1, slips.contains("second-pixel-missing") ? 0 : 1 - share, out);
                y += gradient;
            }
        }

        private void put(boolean steep, int x, int y, double share, Plotter out) {
            out.plot(steep ? y : x, steep ? x : y, slips.contains("intensity-scale") ? (int) (255 * share) : share);
        }
    }

    @Test
    void slipsAreNamedAloneAndInPairs() {
        assertThat(Slips.misproven(
                        "wu-line",
                        List.of(
                                "intensities-swapped",
                                "integer-division",
                                "update-order",
                                "second-pixel-missing",
                                "intensity-scale",
                                "truncation"),
                        List.of("steep-slope", "negative-direction", "endpoint-missing"),
                        Listing::new))
                .isEmpty();
    }

    @Test
    void eightBitFixedPointPasses() {
        LineRasterizer fixedPoint = (x0, y0, x1, y1, out) -> {
            Segment line = new Segment(x0, y0, x1, y1);
            int step = (line.minor() << 16) / Math.max(1, line.major());
            for (int k = 0; k <= line.major(); k++) {
                Pixel near = line.pixel(k, (k * step) >> 16);
                Pixel far = line.pixel(k, ((k * step) >> 16) + 1);
                int weight = ((k * step) >> 8) & 255;
                out.plot(near.x(), near.y(), (255 - weight) / 255.0);
                out.plot(far.x(), far.y(), weight / 255.0);
            }
        };
        assertThat(Trials.evidence(Trials.algorithm("wu-line"), fixedPoint).failed())
                .isEmpty();
    }

    @Test
    void aSlipInTheSteepCaseAloneIsOneSlip() {
        LineRasterizer lopsided = (x0, y0, x1, y1, out) -> new Listing(
                        new Segment(x0, y0, x1, y1).steep() ? List.of("intensities-swapped") : List.of())
                .drawLine(x0, y0, x1, y1, out);
        assertThat(Trials.proven(Trials.algorithm("wu-line"), lopsided)).containsExactly("intensities-swapped");
    }

    @Test
    void floatDriftOnALongLineIsAllowedFor() {
        Algorithm wu = Trials.algorithm("wu-line");
        Problem problem = wu.problem(Input.of(0, 0, 1900, 1333));
        assertThat(Marker.pixelsOnly(wu)
                        .mark(problem, problem.run(new Listing(List.of())))
                        .passed())
                .isTrue();
    }

    @Test
    void aPlainLineLacksBothTheSecondPixelAndTheIntensities() {
        assertThat(Trials.proven(Trials.algorithm("wu-line"), new BresenhamLine()))
                .containsExactly("no-intensity", "second-pixel-missing");
    }
}
