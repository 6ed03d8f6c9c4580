package org.rastergrade.family.curve;

import java.util.List;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.family.conic.MidpointConicAlgorithm;
import org.rastergrade.listing.MidpointCurve;

/** The algorithms that draw the graph of a polynomial. */
public final class CurveFamily {
    private CurveFamily() {}

    public static List<Algorithm> algorithms() {
        return List.of(
                new DdaCurveAlgorithm(),
                new MidpointConicAlgorithm(
                        "midpoint-curve", new ParabolaShape(), new MidpointCurve(), MidpointConicAlgorithm.Tip.NONE));
    }
}
