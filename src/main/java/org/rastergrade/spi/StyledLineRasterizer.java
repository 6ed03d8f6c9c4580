package org.rastergrade.spi;

/** Draws a line with a width, a dot pattern and a colour, in a square window. */
public interface StyledLineRasterizer {
    /** The window holds the pixels whose x and y are both from 0 to {@code WINDOW_SIZE - 1}. */
    int WINDOW_SIZE = 800;

    /**
     * Draws the part of the line from (x0, y0) to (x1, y1) that lies in the window.
     *
     * @param width how many pixels each step covers, at least 1
     * @param pattern a '1' for each step to draw and a '0' for each to skip, repeated from (x0, y0); never empty
     * @param rgb the colour as 0xRRGGBB, for {@link Plotter#color}
     */
    void drawLine(int x0, int y0, int x1, int y1, int width, String pattern, int rgb, Plotter out);
}
