package org.rastergrade.family.realcircle;

/** A point relative to the centre, before it is rounded to a pixel. */
record RealOffset(double x, double y) {
    /** One of the eight mirror images. The first four keep x and y in their places. */
    RealOffset image(int index) {
        double across = index < 4 ? x : y;
        double up = index < 4 ? y : x;
        return new RealOffset(index % 2 == 0 ? across : -across, index % 4 < 2 ? up : -up);
    }

    RealOffset scaled(double xFactor, double yFactor) {
        return new RealOffset(x * xFactor, y * yFactor);
    }
}
