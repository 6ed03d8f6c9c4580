package org.rastergrade.family.realcircle;

/**
 * A point that a method computes.
 *
 * @param required false near the diagonal, where correct loops end in different ways
 */
record OctantPoint(RealOffset offset, boolean required) {
    /** Lecture notes end the octant at this share of the radius, which is just short of the diagonal. */
    private static final double OCTANT_END = 0.707;

    /** The last column of the octant that every correct loop reaches. */
    static int lastColumn(int r) {
        return Math.max(0, (int) Math.ceil(OCTANT_END * r) - 1);
    }

    /** A point of a method that goes by columns. One that has strayed inward meets the diagonal sooner. */
    static OctantPoint inColumn(int x, double y, int r) {
        return new OctantPoint(new RealOffset(x, y), x <= lastColumn(r) && x <= y);
    }
}
