package org.rastergrade.family.ellipse;

import java.util.List;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.family.conic.MidpointConicAlgorithm;
import org.rastergrade.listing.MidpointEllipse;

/** The algorithms that draw an ellipse. */
public final class EllipseFamily {
    private EllipseFamily() {}

    public static List<Algorithm> algorithms() {
        return List.of(
                new DdaEllipseAlgorithm(),
                new MidpointConicAlgorithm(
                        "midpoint-ellipse",
                        new EllipseShape(),
                        new MidpointEllipse(),
                        MidpointConicAlgorithm.Tip.OPTIONAL));
    }
}
