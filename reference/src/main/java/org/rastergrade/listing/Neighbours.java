package org.rastergrade.listing;

import org.rastergrade.spi.PixelGrid;

/** The steps by which a seed fill spreads. */
public final class Neighbours {
    private Neighbours() {}

    public static int[][] four() {
        return new int[][] {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};
    }

    public static int[][] eight() {
        return new int[][] {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}};
    }

    static boolean isInside(int x, int y, PixelGrid grid) {
        return x >= 0 && y >= 0 && x < grid.width() && y < grid.height();
    }
}
