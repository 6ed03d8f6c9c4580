package org.rastergrade.family.realcircle;

import java.util.List;
import org.rastergrade.algorithm.Algorithm;

/** The algorithms that draw a circle by rounding real numbers. */
public final class RealCircleFamily {
    private RealCircleFamily() {}

    /** The methods that a course shows before the midpoint circle. */
    public static List<Algorithm> algorithms() {
        return List.of(new SqrtCircleAlgorithm(), new ParametricCircleAlgorithm(), new DdaCircleAlgorithm());
    }

    /** The circle for pixels that are not square, which builds on any of the others. */
    public static Algorithm aspectCircle() {
        return new AspectCircleAlgorithm();
    }
}
