package org.rastergrade.family.styled;

import java.util.List;
import org.rastergrade.algorithm.Algorithm;

/** The algorithms that draw a line in a style. */
public final class StyledLineFamily {
    private StyledLineFamily() {}

    public static List<Algorithm> algorithms() {
        return List.of(new StyledLineAlgorithm());
    }
}
