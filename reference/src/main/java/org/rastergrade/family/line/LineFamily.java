package org.rastergrade.family.line;

import java.util.List;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.listing.BresenhamLine;
import org.rastergrade.listing.DdaLine;
import org.rastergrade.listing.DirectLine;
import org.rastergrade.listing.MidpointLine;

/** The algorithms that draw a plain line. */
public final class LineFamily {
    private LineFamily() {}

    public static List<Algorithm> algorithms() {
        return List.of(
                new RoundedLineAlgorithm("direct-line", new DirectLine()),
                new RoundedLineAlgorithm("dda-line", new DdaLine()),
                new IntegerLineAlgorithm("bresenham-line", new BresenhamLine()),
                new IntegerLineAlgorithm("midpoint-line", new MidpointLine()));
    }
}
