package org.rastergrade.family.polyline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleToIntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.rastergrade.Trials;
import org.rastergrade.family.line.Segment;
import org.rastergrade.family.thinline.ThinLine;
import org.rastergrade.listing.Polyline;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.VertexListRasterizer;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

class VertexListTest {
    /** The error form of Bresenham's line, which settles ties unlike the reference. */
    private static final LineRasterizer ERROR_FORM = (x0, y0, x1, y1, out) -> {
        int dx = Math.abs(x1 - x0);
        int dy = Math.abs(y1 - y0);
        int error = dx - dy;
        int x = x0;
        int y = y0;
        out.plot(x, y);
        while (x != x1 || y != y1) {
            int twice = 2 * error;
            if (twice > -dy) {
                error -= dy;
                x += x0 < x1 ? 1 : -1;
            }
            if (twice < dx) {
                error += dx;
                y += y0 < y1 ? 1 : -1;
            }
            out.plot(x, y);
        }
    };

    private static LineRasterizer inFloat(int stepsLost, DoubleToIntFunction round) {
        return (x0, y0, x1, y1, out) -> {
            int steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
            float x = x0;
            float y = y0;
            for (int k = 0; k <= steps - stepsLost; k++) {
                out.plot(round.applyAsInt(x), round.applyAsInt(y));
                x += (x1 - x0) / (float) steps;
                y += (y1 - y0) / (float) steps;
            }
        };
    }

    /** Draws from each {@code stride}th vertex but the last {@code spared} to the vertex after it. */
    private static VertexListRasterizer loop(int stride, int spared, boolean wraps, LineRasterizer line) {
        return (xs, ys, out) -> {
            if (stride == 1 && xs.length == 1) {
                out.plot(xs[0], ys[0]);
                return;
            }
            for (int i = 0; i < xs.length - spared; i += stride) {
                int next = wraps ? (i + 1) % xs.length : i + 1;
                line.drawLine(xs[i], ys[i], xs[next], ys[next], out);
            }
        };
    }

    @Test
    void theSameVerticesMakeAChainOrPairs() {
        int[] xs = {0, 3, 6, 6, 9};
        int[] ys = {0, 2, 2, 0, 0};
        assertThat(Trials.art(Trials.trace("polyline", xs, ys).picture())).isEqualTo("""
                ...####...
                .##...#...
                #.....####
                """);
        assertThat(Trials.art(Trials.trace("line-list", xs, ys).picture())).isEqualTo("""
                ...#..#
                .##...#
                #.....#
                """);
    }

    @Test
    void bothPixelsOfATieNeedTwoSegments() {
        Picture both = Picture.of(List.of(new Pixel(0, 0), new Pixel(1, 0), new Pixel(1, 1), new Pixel(2, 1)));
        Segment segment = new Segment(0, 0, 2, 1);
        assertThat(SegmentPixels.nearest(List.of(segment), ThinLine.CORRECT, both))
                .hasSize(3);
        assertThat(SegmentPixels.nearest(List.of(segment, segment.reversed()), ThinLine.CORRECT, both))
                .containsExactlyInAnyOrderElementsOf(both.pixels());
    }

    @Test
    void anyChoiceOfTiesIsRightWhereSegmentsCrowd() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            List<Segment> segments = Stream.generate(() ->
                            new Segment(random.nextInt(5), random.nextInt(5), random.nextInt(5), random.nextInt(5)))
                    .limit(6)
                    .toList();
            Picture drawn = Picture.drawnBy(out -> segments.stream()
                    .map(each -> random.nextBoolean() ? each : each.reversed())
                    .forEach(each -> ERROR_FORM.drawLine(each.x0(), each.y0(), each.x1(), each.y1(), out)));
            assertThat(SegmentPixels.nearest(segments, ThinLine.CORRECT, drawn))
                    .containsExactlyInAnyOrderElementsOf(drawn.pixels());
        }
    }

    static Stream<Arguments> programs() {
        LineRasterizer rounded = inFloat(0, value -> (int) Math.round(value));
        LineRasterizer cast = inFloat(0, value -> (int) value);
        LineRasterizer shortened = inFloat(1, value -> (int) Math.round(value));
        LineRasterizer mixed = (x0, y0, x1, y1, out) -> ERROR_FORM.drawLine(x0, x1, y0, y1, out);
        LineRasterizer rightward = (x0, y0, x1, y1, out) -> ERROR_FORM.drawLine(x0, y0, Math.max(x0, x1), y1, out);
        return Stream.of(
                Arguments.of("polyline", loop(1, 1, false, rightward), "negative-direction"),
                Arguments.of("polyline", loop(1, 2, false, rightward), "negative-direction segment-missing"),
                Arguments.of("polyline", loop(1, 1, false, shortened), "endpoint-missing"),
                Arguments.of("polyline", loop(1, 1, false, ERROR_FORM), ""),
                Arguments.of("polyline", loop(1, 1, false, rounded), ""),
                Arguments.of("line-list", loop(2, 1, false, ERROR_FORM), ""),
                Arguments.of("line-list", loop(2, 1, false, rounded), ""),
                Arguments.of("polyline", loop(1, 0, true, ERROR_FORM), "outline-closed"),
                Arguments.of("polyline", loop(1, 0, true, cast), "outline-closed truncation"),
                Arguments.of("polyline", loop(1, 0, false, cast), "past-last-vertex truncation"),
                Arguments.of("polyline", loop(1, 2, false, ERROR_FORM), "segment-missing"),
                Arguments.of("polyline", loop(1, 1, false, mixed), "coordinates-mixed"),
                Arguments.of("line-list", loop(2, 0, true, ERROR_FORM), "odd-vertex"),
                Arguments.of("line-list", loop(2, 0, false, shortened), "endpoint-missing odd-vertex"),
                Arguments.of("line-list", loop(2, 2, false, ERROR_FORM), "segment-missing"),
                Arguments.of("line-list", loop(1, 1, false, cast), "odd-vertex pairs-joined truncation"));
    }

    @ParameterizedTest(name = "{index} {0}: {2}")
    @MethodSource("programs")
    void aProgramIsToldItsMistakesAndNoOthers(String id, Object program, String mistakes) {
        assertThat(Trials.evidence(Trials.algorithm(id), program).failed().isEmpty())
                .isEqualTo(mistakes.isEmpty());
        assertThat(String.join(" ", Trials.proven(Trials.algorithm(id), program)))
                .isEqualTo(mistakes);
    }

    @Test
    void anUnknownWayOfJoiningIsNotBlamedOnTheSegments() {
        VertexListRasterizer skipsOne = (xs, ys, out) -> {
            new Polyline().drawLines(xs, ys, out);
            for (int i = 0; i + 2 < xs.length; i++) {
                ERROR_FORM.drawLine(xs[i], ys[i], xs[i + 2], ys[i + 2], out);
            }
        };

        assertThat(Trials.proven(Trials.algorithm("polyline"), skipsOne)).isEmpty();
    }
}
