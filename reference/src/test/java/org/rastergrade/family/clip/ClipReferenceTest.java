package org.rastergrade.family.clip;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastergrade.Trials;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.trace.Vertex;

/** The clippers against java.awt.geom. */
class ClipReferenceTest {
    private static Rectangle2D rectangle(Window window) {
        return new Rectangle2D.Double(
                window.xmin(), window.ymin(), window.xmax() - window.xmin(), window.ymax() - window.ymin());
    }

    private static Path2D path(List<Vertex> polygon) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        polygon.stream().limit(1).forEach(first -> path.moveTo(first.x(), first.y()));
        polygon.forEach(vertex -> path.lineTo(vertex.x(), vertex.y()));
        return path;
    }

    @ParameterizedTest
    @ValueSource(strings = {"cohen-sutherland", "liang-barsky"})
    void aClippedLineHoldsJustThePointsOfTheLineThatAreInTheWindow(String id) {
        for (Problem problem : Trials.problems(Trials.algorithm(id))) {
            WindowedLine clip = WindowedLine.of(problem.input());
            List<Vertex> ends = problem.reference().vertices();
            for (int step = 0; step <= 97; step++) {
                Vertex point = clip.at(step / 97.0);
                boolean inWindow = rectangle(clip.window()).outcode(point.x(), point.y()) == 0;
                boolean kept = !ends.isEmpty()
                        && Line2D.ptSegDist(
                                        ends.get(0).x(),
                                        ends.get(0).y(),
                                        ends.get(1).x(),
                                        ends.get(1).y(),
                                        point.x(),
                                        point.y())
                                < 1e-6;

                assertThat(kept).as("%s at %s", problem.describe(), point).isEqualTo(inWindow);
            }
        }
    }

    @Test
    void aClippedPolygonCoversJustWhatThePolygonAndTheWindowShare() {
        Random random = new Random(1);
        for (Problem problem : Trials.problems(Trials.algorithm("sutherland-hodgman"))) {
            Rectangle2D window = rectangle(PolygonClipShape.window(problem.input()));
            Path2D whole = path(PolygonClipShape.polygon(problem.input()));
            Path2D clipped = path(problem.reference().vertices());
            for (int i = 0; i < 200; i++) {
                double x = window.getX() - 3 + random.nextDouble() * (window.getWidth() + 6);
                double y = window.getY() - 3 + random.nextDouble() * (window.getHeight() + 6);

                assertThat(clipped.contains(x, y))
                        .as(problem.describe())
                        .isEqualTo(whole.contains(x, y) && window.contains(x, y));
            }
        }
    }

    private static List<Vertex> cycle(double... coordinates) {
        return IntStream.range(0, coordinates.length / 2)
                .mapToObj(i -> new Vertex(coordinates[2 * i], coordinates[2 * i + 1]))
                .toList();
    }

    @Test
    void polygonsAreComparedAsCycles() {
        List<Vertex> exact = cycle(0, 0, 4, 0, 4, 2.6, 0, 4);

        assertThat(Outlines.samePolygon(cycle(4, 2.6, 0, 4, 0, 4, 0, 0, 2, 0, 9, 0, 4, 0), exact))
                .isTrue();
        assertThat(Outlines.samePolygon(cycle(0, 0, 4, 0, 4, 3, 0, 4), exact)).isTrue();
        assertThat(Outlines.samePolygon(cycle(0, 0, 4, 0, 4, 2, 0, 4), exact)).isFalse();
        assertThat(Outlines.samePolygon(cycle(0, 0, 4, 2.6, 4, 0, 0, 4), exact)).isFalse();
        assertThat(Outlines.samePolygon(cycle(), exact)).isFalse();
        assertThat(Outlines.samePolygon(cycle(0, 0, 4, 0, 4, 4, 4, 0), cycle())).isTrue();
    }
}
