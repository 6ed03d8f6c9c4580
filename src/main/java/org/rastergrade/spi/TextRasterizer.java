package org.rastergrade.spi;

/** Draws text in a bitmap font. */
public interface TextRasterizer {
    /**
     * Draws the text so that the bottom left pixel of its first glyph is (x, y).
     *
     * @param alphabet the characters that the font has, each once
     * @param glyphs the picture of each, in the same order: rows from the top down with '/' between them, '#' for a
     *     pixel that is on and '.' for one that is off. An L may be "#./#./##". All have the same height.
     */
    void drawText(String text, int x, int y, String alphabet, String[] glyphs, Plotter out);
}
