package org.rastergrade.family.antialias;

import java.util.List;
import org.rastergrade.algorithm.Algorithm;

/** The algorithms that draw a line in shades of grey. */
public final class AntialiasFamily {
    private AntialiasFamily() {}

    public static List<Algorithm> algorithms() {
        return List.of(
                new SupersampledAlgorithm(), new SlopeIntensityAlgorithm(), new CoverageAlgorithm(), new WuAlgorithm());
    }
}
