package org.rastergrade.family.realcircle;

import org.rastergrade.family.circle.Circle;
import org.rastergrade.trace.Pixel;

/** A point relative to the centre, before it is rounded to a pixel. */
record Offset(double x, double y) {
    static final int IMAGES = 8;

    /** One of the mirror images. The first four keep x and y in their places. */
    Offset image(int index) {
        double across = index < 4 ? x : y;
        double up = index < 4 ? y : x;
        return new Offset(index % 2 == 0 ? across : -across, index % 4 < 2 ? up : -up);
    }

    Offset scaled(double xFactor, double yFactor) {
        return new Offset(x * xFactor, y * yFactor);
    }

    Offset rounded() {
        return new Offset(Snap.NEAREST.apply(x), Snap.NEAREST.apply(y));
    }

    Pixel pixel(Circle circle) {
        return circle.pixel(Snap.NEAREST.apply(x), Snap.NEAREST.apply(y));
    }
}
