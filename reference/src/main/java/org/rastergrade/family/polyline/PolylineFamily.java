package org.rastergrade.family.polyline;

import java.util.List;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.listing.LineList;
import org.rastergrade.listing.Polyline;

/** The algorithms that draw lines between the vertices of a list. */
public final class PolylineFamily {
    private PolylineFamily() {}

    public static List<Algorithm> algorithms() {
        return List.of(
                new VertexListAlgorithm("polyline", new Polyline(), Joining.CHAIN),
                new VertexListAlgorithm("line-list", new LineList(), Joining.PAIRS));
    }
}
