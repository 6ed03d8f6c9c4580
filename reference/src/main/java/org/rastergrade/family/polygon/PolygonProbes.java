package org.rastergrade.family.polygon;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rastergrade.algorithm.Input;

/** Small polygons of every kind. */
final class PolygonProbes {
    private static final int[][] OUTLINES = {
        {1, 1, 3, 1, 3, 3, 1, 3}, // square
        {4, 2, 4, 4, 1, 4, 1, 2}, // rectangle
        {1, 1, 4, 1, 1, 4}, // flat bottom
        {3, 1, 6, 4, 1, 4}, // flat top
        {1, 1, 6, 2, 3, 5}, // no level edge
        {5, 1, 7, 6, 1, 4},
        {1, 1, 8, 3, 1, 6}, // upright on the left
        {6, 1, 6, 6, 1, 4}, // upright on the right
        {3, 1, 5, 3, 3, 5, 1, 3}, // diamond
        {2, 1, 6, 2, 8, 5, 4, 8, 1, 5}, // pentagon
        {1, 1, 5, 1, 5, 3, 3, 3, 3, 5, 1, 5}, // L
        {1, 1, 7, 1, 7, 5, 5, 5, 5, 3, 3, 3, 3, 5, 1, 5}, // U
        {1, 1, 4, 3, 8, 1, 5, 6}, // notch from below
        {4, 1, 8, 6, 5, 3, 1, 6}, // notch from above
        {1, 1, 7, 2, 3, 4, 6, 7}, // notch from the side
        {1, 1, 7, 6, 7, 1, 1, 6}, // bow tie
        {1, 1, 6, 1, 1, 6, 6, 6}, // hourglass
        {1, 1, 11, 2, 2, 8, 12, 7}, // hourglass with no level edge
        {1, 2, 12, 7, 12, 3, 2, 8}, // wide bow tie
        {2, 1, 5, 10, 9, 2, 1, 7, 10, 7}, // star
        {1, 1, 6, 1, 6, 5, 3, 5, 3, 3, 8, 3, 8, 7, 1, 7}, // loop
        {1, 1, 5, 1, 5, 1, 5, 4, 1, 4}, // repeated vertex
        {1, 1, 6, 2, 3, 5, 1, 1}, // first vertex given again
        {1, 1, 3, 1, 5, 1, 5, 3, 5, 5, 1, 5}, // vertices along edges
        {1, 1, 5, 1, 5, 3, 3, 3, 3, 6, 3, 3, 1, 3}, // spike
    };

    private PolygonProbes() {}

    static List<Input> all() {
        List<Polygon> polygons = new ArrayList<>();
        for (int i = 0; i < OUTLINES.length; i++) {
            Polygon polygon = Polygon.through(OUTLINES[i]);
            polygons.add(polygon);
            polygons.add(polygon.reversed().moved(2, 1));
            if (i % 4 == 0) {
                polygons.add(polygon.moved(i % 8 == 0 ? -10 : -3, i % 3 == 0 ? -10 : -3));
            }
        }
        return polygons.stream()
                .sorted(Comparator.comparing(Polygon::negative).thenComparingInt(Polygon::boxArea))
                .map(Polygon::input)
                .toList();
    }
}
