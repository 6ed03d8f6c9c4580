package org.rastergrade.spi;

/** Recolours a region up to its border. */
public interface BoundaryFiller {
    /** Gives the colour to every pixel that can be reached from (x, y) without crossing the border's colour. */
    void boundaryFill(int x, int y, int color, int border, PixelGrid grid);
}
