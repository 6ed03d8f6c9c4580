package org.rastergrade.family.antialias;

import java.util.Arrays;

/**
 * A rectangle around a line.
 *
 * @param ux with {@code uy}, the unit vector along the line
 */
record Band(double centreX, double centreY, double ux, double uy, double halfLength, double halfWidth) {
    /** Each of the four cuts adds at most one corner to the square. */
    private static final int MAX_CORNERS = 8;

    private static final double HALF_DIAGONAL = Math.sqrt(0.5);

    /** A single point counts as level. {@code overhang} is how far the band reaches beyond each end. */
    static Band around(int x0, int y0, int x1, int y1, double overhang, double halfWidth) {
        double dx = x1 - x0;
        double dy = y1 - y0;
        double length = Math.sqrt(dx * dx + dy * dy);
        return new Band(
                x0 + dx / 2,
                y0 + dy / 2,
                length == 0 ? 1 : dx / length,
                length == 0 ? 0 : dy / length,
                length / 2 + overhang,
                halfWidth);
    }

    double along(double x, double y) {
        return (x - centreX) * ux + (y - centreY) * uy;
    }

    double across(double x, double y) {
        return (y - centreY) * ux - (x - centreX) * uy;
    }

    /** Cuts the unit square around (x, y) along the band's four sides, and measures what is left. */
    double areaInSquare(double x, double y) {
        if (Math.abs(across(x, y)) >= halfWidth + HALF_DIAGONAL) {
            return 0;
        }
        double[] corners = {-0.5, -0.5, 0.5, -0.5, 0.5, 0.5, -0.5, 0.5};
        corners = cut(corners, -uy, ux, halfWidth - across(x, y));
        corners = cut(corners, uy, -ux, halfWidth + across(x, y));
        corners = cut(corners, ux, uy, halfLength - along(x, y));
        corners = cut(corners, -ux, -uy, halfLength + along(x, y));
        double twice = 0;
        for (int i = 0; i < corners.length; i += 2) {
            int next = (i + 2) % corners.length;
            twice += corners[i] * corners[next + 1] - corners[next] * corners[i + 1];
        }
        // A square that only touches the band may be left with a rounding error for an area.
        return twice < 1e-9 ? 0 : twice / 2;
    }

    /** The part of a convex polygon, given as x, y, x, y and so on, where nx·x + ny·y is at most the limit. */
    private static double[] cut(double[] corners, double nx, double ny, double limit) {
        if (limit >= HALF_DIAGONAL) {
            return corners;
        }
        double[] kept = new double[2 * MAX_CORNERS + 2];
        int size = 0;
        for (int i = 0; i < corners.length; i += 2) {
            int next = (i + 2) % corners.length;
            double here = nx * corners[i] + ny * corners[i + 1] - limit;
            double there = nx * corners[next] + ny * corners[next + 1] - limit;
            if (here <= 0) {
                kept[size++] = corners[i];
                kept[size++] = corners[i + 1];
            }
            if (here * there < 0) {
                double share = here / (here - there);
                kept[size++] = corners[i] + share * (corners[next] - corners[i]);
                kept[size++] = corners[i + 1] + share * (corners[next + 1] - corners[i + 1]);
            }
        }
        return Arrays.copyOf(kept, size);
    }

    /** The share of n × n evenly spread points of the square that lie in the band. */
    double sampledInSquare(double x, double y, int n) {
        int inside = 0;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                double sampleX = x - 0.5 + (i + 0.5) / n;
                double sampleY = y - 0.5 + (j + 0.5) / n;
                if (Math.abs(across(sampleX, sampleY)) <= halfWidth
                        && Math.abs(along(sampleX, sampleY)) <= halfLength) {
                    inside++;
                }
            }
        }
        return (double) inside / (n * n);
    }
}
