package org.rastergrade.family.antialias;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.rastergrade.Trials;
import org.rastergrade.family.line.Segment;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

class AntialiasReferenceTest {
    private static Picture picture(String id, int x0, int y0, int x1, int y1) {
        return Trials.trace(id, x0, y0, x1, y1).picture();
    }

    private static double total(Picture picture) {
        return picture.pixels().stream().mapToDouble(picture::intensity).sum();
    }

    @Property(seed = "3", tries = 100)
    void wuKeepsEachColumnsCentreOfBrightnessOnTheLine(
            @ForAll @IntRange(min = -30, max = 30) int dx, @ForAll @IntRange(min = -30, max = 30) int dy) {
        Segment line = new Segment(-4, 3, dx - 4, dy + 3);
        Picture picture = picture("wu-line", -4, 3, dx - 4, dy + 3);
        double[] sums = new double[line.major() + 1];
        double[] centres = new double[line.major() + 1];
        for (Pixel pixel : picture.pixels()) {
            int along = line.along(pixel.x(), pixel.y());
            int across = line.across(pixel.x(), pixel.y());
            assertThat(line.error(along, across)).isLessThan(1);
            sums[along] += picture.intensity(pixel);
            centres[along] += across * picture.intensity(pixel);
        }
        for (int along = 0; along <= line.major(); along++) {
            assertThat(sums[along]).isCloseTo(1, within(1e-9));
            assertThat(centres[along] * line.major()).isCloseTo((double) along * line.minor(), within(1e-9));
        }
    }

    @Property(seed = "4", tries = 200)
    void coverageAddsUpToTheRectanglesArea(
            @ForAll @IntRange(min = -30, max = 30) int dx, @ForAll @IntRange(min = -30, max = 30) int dy) {
        assertThat(total(picture("coverage-line", 2, -5, dx + 2, dy - 5)))
                .isCloseTo(Math.hypot(dx, dy) + 1, within(1e-6));
    }

    @Test
    void aDiagonalCoversAllButTwoCornersOfItsPixelsAndAQuarterOfTheirNeighbours() {
        Picture picture = picture("coverage-line", 0, 0, 4, 4);
        double cornerSide = 1 - Math.sqrt(0.5);
        assertThat(picture.intensity(new Pixel(2, 2))).isCloseTo(1 - cornerSide * cornerSide, within(1e-9));
        assertThat(picture.intensity(new Pixel(2, 3))).isCloseTo(0.25, within(1e-9));
    }

    @Property(seed = "5", tries = 100)
    void everySlopeIsEquallyBrightPerUnitOfLength(
            @ForAll @IntRange(min = 1, max = 30) int dx, @ForAll @IntRange(min = -30, max = 30) int dy) {
        Picture picture = picture("slope-intensity-line", 0, 0, dx, dy);
        double withoutFirst = total(picture) - picture.intensity(new Pixel(0, 0));
        assertThat(withoutFirst / Math.hypot(dx, dy)).isCloseTo(Math.sqrt(0.5), within(1e-9));
    }

    @Test
    void supersamplingCountsTheFineLinesSubpixels() {
        Picture picture = picture("supersampled-line", -3, -2, 0, 0);
        // The fine line's rows, from x = -9 to 0, are -6 -5 | -5 -4 -3 | -3 -2 -1 | -1 0.
        assertThat(picture.pixels().stream().map(pixel -> pixel + " " + Math.round(3 * picture.intensity(pixel))))
                .containsExactly("(-3,-2) 2", "(-2,-2) 1", "(-2,-1) 2", "(-1,-1) 2", "(-1,0) 1", "(0,0) 2");
    }
}
