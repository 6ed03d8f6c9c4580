package org.rastergrade.line;

import java.util.List;
import org.rastergrade.algorithm.Algorithm;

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
