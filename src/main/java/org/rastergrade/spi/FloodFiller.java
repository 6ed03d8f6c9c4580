package org.rastergrade.spi;

/** Recolours a region of one colour. */
public interface FloodFiller {
    /** Gives the colour to the pixel (x, y), and to all of its old colour that are connected to it. */
    void floodFill(int x, int y, int color, PixelGrid grid);
}
