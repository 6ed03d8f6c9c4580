package org.rastergrade.family.clip;

import java.util.List;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.listing.CohenSutherland;
import org.rastergrade.listing.LiangBarsky;
import org.rastergrade.listing.SutherlandHodgman;

/** The algorithms that clip to a window. */
public final class ClipFamily {
    private ClipFamily() {}

    public static List<Algorithm> algorithms() {
        return List.of(
                new OutcodeAlgorithm("cohen-sutherland", new CohenSutherland()),
                new ParametricClipAlgorithm("liang-barsky", new LiangBarsky()),
                new PolygonClipAlgorithm("sutherland-hodgman", new SutherlandHodgman()));
    }
}
