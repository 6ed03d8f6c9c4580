package org.rastergrade.family.polygon;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rastergrade.Slips;
import org.rastergrade.Trials;
import org.rastergrade.listing.BresenhamLine;
import org.rastergrade.listing.ScanLineFill;
import org.rastergrade.spi.Plotter;
import org.rastergrade.spi.PolygonRasterizer;

class FillProgramsTest {
    private static final class Active {
        final int top;
        final double step;
        double x;

        Active(int top, double x, double step) {
            this.top = top;
            this.x = x;
            this.step = step;
        }
    }

    /** The textbook's active edge table, with crossings added up in double. */
    private record EdgeTable(List<String> slips) implements PolygonRasterizer {
        @Override
        public void fillPolygon(int[] xs, int[] ys, Plotter out) {
            List<Active> active = new ArrayList<>();
            int first = slips.contains("negative-coordinates")
                    ? 0
                    : Arrays.stream(ys).min().orElseThrow();
            for (int y = first; y <= Arrays.stream(ys).max().orElseThrow(); y++) {
                int row = y;
                active.removeIf(edge -> slips.contains("vertex-counted-twice") ? edge.top < row : edge.top <= row);
                if (active.addAll(starting(xs, ys, y)) || !slips.contains("self-crossing")) {
                    active.sort(
                            Comparator.<Active>comparingDouble(edge -> edge.x).thenComparingDouble(edge -> edge.step));
                }
                int stride = slips.contains("convex-only") ? Math.max(1, active.size() - 1) : 1;
                for (int i = 0; i + stride < active.size(); i += 2) {
                    int end = whole(active.get(i + stride).x) + (slips.contains("span-ends") ? 1 : 0);
                    IntStream.range(whole(active.get(i).x), end).forEach(x -> out.plot(x, row));
                }
                active.forEach(edge -> edge.x += edge.step);
            }
        }

        private List<Active> starting(int[] xs, int[] ys, int y) {
            List<Active> starting = new ArrayList<>();
            for (int i = 0; i < xs.length - (slips.contains("not-closed") ? 1 : 0); i++) {
                int j = (i + 1) % xs.length;
                int low = ys[i] < ys[j] ? i : j;
                int high = i + j - low;
                if (ys[low] == y && (ys[high] != y || slips.contains("horizontal-edge"))) {
                    int whole = (xs[high] - xs[low]) / (ys[high] - y);
                    starting.add(new Active(
                            ys[high],
                            xs[low],
                            slips.contains("integer-division")
                                    ? whole
                                    : (double) (xs[high] - xs[low]) / (ys[high] - y)));
                }
            }
            return starting;
        }

        private int whole(double x) {
            return (int)
                    (slips.contains("truncation")
                            ? x
                            : slips.contains("crossing-rounded") ? Math.round(x) : Math.ceil(x));
        }
    }

    @Test
    void slipsAreNamedAloneAndInPairs() {
        assertThat(Slips.misproven(
                        "polygon-fill",
                        List.of("span-ends", "truncation", "crossing-rounded", "integer-division"),
                        List.of(
                                "vertex-counted-twice",
                                "convex-only",
                                "not-closed",
                                "horizontal-edge",
                                "self-crossing",
                                "negative-coordinates"),
                        EdgeTable::new))
                .as("the one pair that is left to a repair")
                .containsExactly("[integer-division, self-crossing] got []");
    }

    @Test
    void testingEachPixelWithARayPasses() {
        PolygonRasterizer rays = (xs, ys, out) -> {
            Polygon outline = Polygon.of(xs, ys);
            for (int x = outline.xs().getMin(); x <= outline.xs().getMax(); x++) {
                for (int y = outline.ys().getMin(); y <= outline.ys().getMax(); y++) {
                    boolean inside = false;
                    for (int i = 0, j = xs.length - 1; i < xs.length; j = i++) {
                        inside ^= (ys[i] > y) != (ys[j] > y)
                                && x < (float) (y - ys[i]) / (ys[j] - ys[i]) * (xs[j] - xs[i]) + xs[i];
                    }
                    out.plot(x, y, inside ? 1 : 0);
                }
            }
        };
        assertThat(Trials.proven(Trials.algorithm("polygon-fill"), rays)).isEmpty();
    }

    @Test
    void drawingTheOutlineTooBreaksTheEdgeRule() {
        PolygonRasterizer outlined = (xs, ys, out) -> {
            new ScanLineFill().fillPolygon(xs, ys, out);
            Polygon.of(xs, ys)
                    .edges()
                    .forEach(edge -> new BresenhamLine()
                            .drawLine(
                                    edge.from().x(),
                                    edge.from().y(),
                                    edge.to().x(),
                                    edge.to().y(),
                                    out));
        };
        assertThat(Trials.proven(Trials.algorithm("polygon-fill"), outlined)).containsExactly("edge-rule");
    }

    @Test
    void roundingErrorsOnAVerticalEdgeAreAllowedFor() {
        PolygonRasterizer blending = (xs, ys, out) -> {
            Polygon outline = Polygon.of(xs, ys);
            IntStream.range(outline.ys().getMin(), outline.ys().getMax()).forEach(y -> {
                int[] crossings = outline.edges().stream()
                        .filter(edge ->
                                edge.lower().y() <= y && y < edge.upper().y())
                        .mapToInt(edge -> {
                            double t = (double) (y - edge.from().y()) / edge.dy();
                            return (int) Math.ceil(
                                    (1 - t) * edge.from().x() + t * edge.to().x());
                        })
                        .sorted()
                        .toArray();
                for (int i = 0; i < crossings.length; i += 2) {
                    IntStream.range(crossings[i], crossings[i + 1]).forEach(x -> out.plot(x, y));
                }
            });
        };
        assertThat(Trials.proven(Trials.algorithm("polygon-fill"), blending)).isEmpty();
    }
}
