package org.rastergrade.listing;

import org.rastergrade.spi.Plotter;
import org.rastergrade.spi.TextRasterizer;

/** Text from a glyph table, with one blank column between glyphs and one blank row between lines. */
public final class BitmapText implements TextRasterizer {
    @Override
    public void drawText(String text, int x, int y, String alphabet, String[] glyphs, Plotter out) {
        int height = glyphs[0].split("/", -1).length;
        int left = x;
        int bottom = y;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character == '\n') {
                left = x;
                bottom -= height + 1;
                continue;
            }
            // The first glyph stands in for a character that the font lacks.
            String[] rows = glyphs[Math.max(0, alphabet.indexOf(character))].split("/", -1);
            for (int row = 0; row < height; row++) {
                for (int column = 0; column < rows[row].length(); column++) {
                    if (rows[row].charAt(column) == '#') {
                        out.plot(left + column, bottom + height - 1 - row);
                    }
                }
            }
            left += rows[0].length() + 1;
        }
    }
}
