package org.rastergrade.family.circle;

import java.util.List;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.listing.BresenhamCircle;
import org.rastergrade.listing.MidpointCircle;

/** The algorithms that draw a circle with a decision variable. */
public final class CircleFamily {
    private CircleFamily() {}

    public static List<Algorithm> algorithms() {
        return List.of(
                new MidpointCircleAlgorithm("bresenham-circle", new BresenhamCircle(), List.of(CircleForm.BRESENHAM)),
                new MidpointCircleAlgorithm(
                        "midpoint-circle",
                        new MidpointCircle(),
                        List.of(CircleForm.MIDPOINT, CircleForm.QUARTER, CircleForm.SCALED)));
    }
}
