package org.rastergrade.family.realcircle;

import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.family.circle.Circle;

/** A circle, and the shape of the pixels that it is drawn on. */
record Figure(Circle circle, int pixelWidth, int pixelHeight) {
    /** Reads the input of either interface. That of a plain circle has square pixels. */
    static Figure of(Input input) {
        return input.arguments().size() == 3
                ? new Figure(Circle.of(input), 1, 1)
                : new Figure(Circle.of(input), input.whole(3), input.whole(4));
    }

    static Figure of(Observation observation) {
        return of(observation.input());
    }

    int r() {
        return circle.r();
    }

    double aspect() {
        return (double) pixelHeight / pixelWidth;
    }

    boolean square() {
        return pixelWidth == pixelHeight;
    }

    Figure atOrigin() {
        return new Figure(new Circle(0, 0, r()), pixelWidth, pixelHeight);
    }

    /** What a few operations in {@code float} can lose on a coordinate of this figure. */
    double floatError() {
        double reach = r() * Math.max(aspect(), 1 / aspect());
        return 4 * Math.ulp((float) (Math.max(Math.abs(circle.cx()), Math.abs(circle.cy())) + reach));
    }
}
