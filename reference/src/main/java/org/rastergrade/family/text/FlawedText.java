package org.rastergrade.family.text;

import java.util.List;
import org.rastergrade.flaw.Flaw;
import org.rastergrade.flaw.FlawModel;
import org.rastergrade.spi.Plotter;
import org.rastergrade.spi.TextRasterizer;

/** Bitmap text with any mixture of flaws. */
record FlawedText(List<Flaw> flaws) implements TextRasterizer {
    static final FlawModel MODEL = new FlawModel(TextFlaws.ALL, FlawedText::new);

    @Override
    public void drawText(String text, int x, int y, String alphabet, String[] glyphs, Plotter out) {
        Font font = new Font(alphabet, List.of(glyphs));
        int height = font.height();
        int margin = has(TextFlaws.AT_ORIGIN) ? 0 : x;
        int left = margin;
        int bottom = (has(TextFlaws.AT_ORIGIN) ? 0 : y)
                + (has(TextFlaws.HANGING) ? 1 - height : has(TextFlaws.RAISED) ? 1 : has(TextFlaws.LOWERED) ? -1 : 0);
        for (int i = 0; i < text.length() - (has(TextFlaws.NO_LAST_CHARACTER) ? 1 : 0); i++) {
            char character = has(TextFlaws.CASE_FOLDED) ? Character.toUpperCase(text.charAt(i)) : text.charAt(i);
            if (character == '\n' && !has(TextFlaws.BREAK_DRAWN)) {
                left = has(TextFlaws.NO_RETURN) ? left : has(TextFlaws.RETURN_TO_ZERO) ? 0 : margin;
                bottom += (has(TextFlaws.UPWARD) ? 1 : -1) * (height + (has(TextFlaws.NO_LEADING) ? 0 : 1));
                continue;
            }
            boolean unknown = alphabet.indexOf(character) < 0;
            if ((unknown && has(TextFlaws.UNKNOWN_SKIPPED)) || (character == ' ' && has(TextFlaws.SPACE_SKIPPED))) {
                continue;
            }
            if (!unknown || !has(TextFlaws.UNKNOWN_BLANK)) {
                drawGlyph(Font.rows(font.glyph(character)), left, bottom, out);
            }
            left += advance(font, font.glyph(character));
        }
    }

    private void drawGlyph(List<String> rows, int left, int bottom, Plotter out) {
        int width = rows.get(0).length();
        for (int row = 0; row < rows.size() - (has(TextFlaws.NO_LAST_ROW) ? 1 : 0); row++) {
            for (int column = 0; column < width - (has(TextFlaws.NO_LAST_COLUMN) ? 1 : 0); column++) {
                if (has(TextFlaws.SOLID) || (rows.get(row).charAt(column) == '#') != has(TextFlaws.INVERTED)) {
                    int across = has(TextFlaws.TRANSPOSED) ? row : column;
                    int down = has(TextFlaws.TRANSPOSED) ? column : row;
                    out.plot(
                            left + (has(TextFlaws.MIRRORED) ? width - 1 - across : across),
                            bottom + (has(TextFlaws.UPSIDE_DOWN) ? down : rows.size() - 1 - down));
                }
            }
        }
    }

    private int advance(Font font, String glyph) {
        int width = has(TextFlaws.FIXED_WIDTH)
                ? Font.width(font.glyphs().get(0))
                : has(TextFlaws.WIDEST)
                        ? font.glyphs().stream().mapToInt(Font::width).max().orElseThrow()
                        : has(TextFlaws.BY_HEIGHT)
                                ? font.height()
                                : has(TextFlaws.BY_LENGTH) ? glyph.length() : Font.width(glyph);
        return has(TextFlaws.STANDING) ? 0 : width + (has(TextFlaws.NO_GAP) ? 0 : has(TextFlaws.WIDE_GAP) ? 2 : 1);
    }

    private boolean has(Flaw flaw) {
        return flaws.contains(flaw);
    }
}
