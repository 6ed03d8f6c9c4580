package org.rastergrade.spi;

/** Pixels that can be read as well as written. Colours are 0xRRGGBB, and (0, 0) is at the bottom left. */
public interface PixelGrid {
    int width();

    int height();

    /** Throws an {@link IndexOutOfBoundsException} outside the grid. */
    int get(int x, int y);

    /** Throws an {@link IndexOutOfBoundsException} outside the grid. */
    void set(int x, int y, int color);
}
