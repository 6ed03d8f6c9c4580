package org.rastergrade.listing;

import java.util.Arrays;

/**
 * A rectangle around a line.
 *
 * @param ux with {@code uy}, the unit vector along the line
 */
public record LineRectangle(double centreX, double centreY, double ux, double uy, double halfLength, double halfWidth) {
    /** Each of the four cuts adds at most one corner to the square. */
    private static final int MAX_CORNERS = 8;

    private static final double HALF_DIAGONAL = Math.sqrt(0.5);

    /** It reaches half a pixel beyond each end. A single point counts as level. */
    public static LineRectangle around(int x0, int y0, int x1, int y1, double width) {
        double dx = x1 - x0;
        double dy = y1 - y0;
        double length = Math.sqrt(dx * dx + dy * dy);
        return new LineRectangle(
                x0 + dx / 2,
                y0 + dy / 2,
                length == 0 ? 1 : dx / length,
                length == 0 ? 0 : dy / length,
                length / 2 + 0.5,
                width / 2);
    }

    public double along(double x, double y) {
        return (x - centreX) * ux + (y - centreY) * uy;
    }

    public double across(double x, double y) {
        return (y - centreY) * ux - (x - centreX) * uy;
    }

    /** Cuts the unit square around (x, y) along the rectangle's four sides, and measures what is left. */
    public double areaInSquare(double x, double y) {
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
        // A square that only touches the rectangle may be left with a rounding error for an area.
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
}
