package org.rastergrade.family.bezier;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.CubicCurve2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rastergrade.Trials;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.listing.Polyline;
import org.rastergrade.spi.BezierRasterizer;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

class BezierCurveTest {
    @Test
    void aCubicFollowsJava2dsCurve() {
        Picture drawn = Trials.trace("bezier-curve", new int[] {0, 5, 30, 12}, new int[] {0, 25, -8, 9})
                .picture();
        List<Pixel> stops = new ArrayList<>();
        double[] at = new double[6];
        PathIterator curve = new CubicCurve2D.Double(0, 0, 5, 25, 30, -8, 12, 9).getPathIterator(null, 1e-4);
        for (; !curve.isDone(); curve.next()) {
            curve.currentSegment(at);
            stops.add(new Pixel((int) Math.round(at[0]), (int) Math.round(at[1])));
        }

        assertThat(stops).containsAll(drawn.pixels());
        assertThat(stops)
                .allMatch(stop -> drawn.pixels().stream()
                        .anyMatch(pixel -> Math.hypot(pixel.x() - stop.x(), pixel.y() - stop.y()) < 1.5));
    }

    @Test
    void theControlPolygonIsNotTheCurve() {
        Algorithm bezier = Trials.algorithm("bezier-curve");
        BezierRasterizer polygon = new Polyline()::drawLines;

        assertThat(Trials.evidence(bezier, polygon).failed()).isNotEmpty();
        assertThat(Trials.proven(bezier, polygon)).isEmpty();
    }
}
