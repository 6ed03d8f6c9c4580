package org.rastergrade.family.styled;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.rastergrade.Trials;
import org.rastergrade.algorithm.Input;
import org.rastergrade.family.line.Segment;
import org.rastergrade.listing.DdaLine;
import org.rastergrade.spi.Plotter;
import org.rastergrade.spi.StyledLineRasterizer;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

class StyledLineTest {
    private enum Slip {
        LAST_STEP_LOST("endpoint-missing"),
        CAST("truncation"),
        EXTRA_PIXEL_BELOW("even-width"),
        SQUARE("square-brush"),
        READS_BACKWARD("pattern-reversed"),
        BY_COORDINATE("pattern-by-coordinate"),
        BY_DISTANCE_IN_X("pattern-by-coordinate"),
        COLOUR_LAST("color-ignored"),
        SKIPS_ZERO("window-edge"),
        CLAMPS("clamped");

        final String id;

        Slip(String id) {
            this.id = id;
        }
    }

    /** Draws a whole thin line for each offset, and adds up its steps in float. */
    private record ParallelLines(Set<Slip> slips) implements StyledLineRasterizer {
        @Override
        public void drawLine(int x0, int y0, int x1, int y1, int width, String pattern, int rgb, Plotter out) {
            out.color(slips.contains(Slip.COLOUR_LAST) ? 0 : rgb);
            int first = slips.contains(Slip.EXTRA_PIXEL_BELOW) ? -width / 2 : (1 - width) / 2;
            boolean shallow = Math.abs(x1 - x0) >= Math.abs(y1 - y0);
            for (int dx = first; dx < first + width; dx++) {
                for (int dy = first; dy < first + width; dy++) {
                    if (slips.contains(Slip.SQUARE) || (shallow ? dx : dy) == 0) {
                        thin(new Segment(x0, y0, x1, y1), dx, dy, pattern, out);
                    }
                }
            }
        }

        private void thin(Segment line, int dx, int dy, String pattern, Plotter out) {
            float x = line.x0();
            float y = line.y0();
            for (int k = 0; k < line.major() + (slips.contains(Slip.LAST_STEP_LOST) ? 0 : 1); k++) {
                int step = slips.contains(Slip.BY_DISTANCE_IN_X) ? Math.abs(round(x) - line.x0()) : k;
                int digit = Math.floorMod(
                        slips.contains(Slip.BY_COORDINATE) ? round(line.steep() ? y : x) : step, pattern.length());
                if (pattern.charAt(slips.contains(Slip.READS_BACKWARD) ? pattern.length() - 1 - digit : digit) == '1') {
                    plot(round(x) + dx, round(y) + dy, out);
                }
                x += (line.x1() - line.x0()) / (float) line.major();
                y += (line.y1() - line.y0()) / (float) line.major();
            }
        }

        private int round(float value) {
            return slips.contains(Slip.CAST) ? (int) value : Math.round(value);
        }

        private void plot(int x, int y, Plotter out) {
            int least = slips.contains(Slip.SKIPS_ZERO) ? 1 : 0;
            if (slips.contains(Slip.CLAMPS)) {
                out.plot(Math.max(0, Math.min(799, x)), Math.max(0, Math.min(799, y)));
            } else if (x >= least && y >= least && x < 800 && y < 800) {
                out.plot(x, y);
            }
        }
    }

    private static List<String> proven(Slip... slips) {
        return Trials.proven(Trials.algorithm("styled-line"), new ParallelLines(Set.of(slips)));
    }

    @Test
    void spansFollowThePatternFromTheStart() {
        Picture picture =
                Trials.trace("styled-line", 17, 13, 10, 10, 2, "110", 0x336699).picture();
        assertThat(Trials.art(picture)).isEqualTo("""
                ......##
                ....#.##
                ...##...
                ##.#....
                ##......
                """);
        assertThat(picture.color(new Pixel(17, 14))).isEqualTo(0x336699);
    }

    @Test
    void theWindowCutsSpansAndLeavesThePatternAlone() {
        assertThat(Trials.trace("styled-line", -2, 800, 3, 800, 3, "100", 0).pixels())
                .containsExactly(new Pixel(1, 799));
    }

    @Test
    void aPatternOfOtherCharactersIsRefused() {
        assertThat(Stream.of("", "1 0", "--."))
                .allSatisfy(pattern -> assertThat(new StyledLineShape().objection(Input.of(0, 0, 1, 1, 1, pattern, 0)))
                        .isPresent());
    }

    @Test
    void parallelLinesInFloatAreRight() {
        assertThat(Trials.evidence(Trials.algorithm("styled-line"), new ParallelLines(Set.of()))
                        .failed())
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void oneSlipGivesOneFinding(Slip slip) {
        assertThat(proven(slip)).containsExactly(slip.id);
    }

    @ParameterizedTest
    @CsvSource({
        "LAST_STEP_LOST,EXTRA_PIXEL_BELOW",
        "LAST_STEP_LOST,READS_BACKWARD",
        "CAST,SQUARE",
        "CAST,BY_COORDINATE",
        "CAST,SKIPS_ZERO",
        "SQUARE,READS_BACKWARD",
        "EXTRA_PIXEL_BELOW,SKIPS_ZERO",
        "BY_COORDINATE,COLOUR_LAST",
        "COLOUR_LAST,CLAMPS"
    })
    void twoSlipsAreBothNamed(Slip one, Slip other) {
        assertThat(proven(one, other)).containsExactlyInAnyOrder(one.id, other.id);
    }

    @Test
    void aPlainLineIsNotExplained() {
        StyledLineRasterizer plain =
                (x0, y0, x1, y1, width, pattern, rgb, out) -> new DdaLine().drawLine(x0, y0, x1, y1, out);

        assertThat(Trials.proven(Trials.algorithm("styled-line"), plain)).isEmpty();
    }
}
