package org.rastergrade.family.polygon;

import java.util.List;
import org.rastergrade.algorithm.Algorithm;

/** The algorithms that fill a polygon. */
public final class PolygonFamily {
    private PolygonFamily() {}

    public static List<Algorithm> algorithms() {
        return List.of(new ScanLineAlgorithm(false));
    }
}
