package org.rastergrade.family.text;

import static org.rastergrade.family.text.TextMistakes.AT_ORIGIN;
import static org.rastergrade.family.text.TextMistakes.BREAK_DRAWN;
import static org.rastergrade.family.text.TextMistakes.BREAK_SKIPPED;
import static org.rastergrade.family.text.TextMistakes.BY_HEIGHT;
import static org.rastergrade.family.text.TextMistakes.BY_LENGTH;
import static org.rastergrade.family.text.TextMistakes.CASE_FOLDED;
import static org.rastergrade.family.text.TextMistakes.FIXED_WIDTH;
import static org.rastergrade.family.text.TextMistakes.HANGING;
import static org.rastergrade.family.text.TextMistakes.INVERTED;
import static org.rastergrade.family.text.TextMistakes.LOWERED;
import static org.rastergrade.family.text.TextMistakes.MIRRORED;
import static org.rastergrade.family.text.TextMistakes.NO_GAP;
import static org.rastergrade.family.text.TextMistakes.NO_LAST_CHARACTER;
import static org.rastergrade.family.text.TextMistakes.NO_LAST_COLUMN;
import static org.rastergrade.family.text.TextMistakes.NO_LAST_ROW;
import static org.rastergrade.family.text.TextMistakes.NO_LEADING;
import static org.rastergrade.family.text.TextMistakes.NO_RETURN;
import static org.rastergrade.family.text.TextMistakes.RAISED;
import static org.rastergrade.family.text.TextMistakes.RETURN_TO_ZERO;
import static org.rastergrade.family.text.TextMistakes.SOLID;
import static org.rastergrade.family.text.TextMistakes.SPACE_SKIPPED;
import static org.rastergrade.family.text.TextMistakes.STANDING;
import static org.rastergrade.family.text.TextMistakes.TRANSPOSED;
import static org.rastergrade.family.text.TextMistakes.UNKNOWN_BLANK;
import static org.rastergrade.family.text.TextMistakes.UNKNOWN_SKIPPED;
import static org.rastergrade.family.text.TextMistakes.UPSIDE_DOWN;
import static org.rastergrade.family.text.TextMistakes.UPWARD;
import static org.rastergrade.family.text.TextMistakes.WIDE_GAP;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Nearest;
import org.rastergrade.proof.PictureModel;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/** Bitmap text with any mixture of mistakes. */
record FlawedText(Input input, GlyphTable font, List<Mistake> mistakes) {
    static final PictureModel MODEL = new PictureModel(
            TextMistakes.MODELLED,
            (input, mistakes, drawn) -> new FlawedText(input, GlyphTable.of(input), mistakes).nearest(drawn));

    /** The widths that programs write into their code. */
    private static final List<Integer> USUAL_WIDTHS = List.of(3, 4, 5, 7, 8);

    private Picture nearest(Picture drawn) {
        if (!has(FIXED_WIDTH)) {
            return picture(GlyphTable::width);
        }
        Set<Integer> widths = new LinkedHashSet<>();
        widths.add(GlyphTable.width(font.glyphs().get(0)));
        widths.add(font.glyphs().stream().mapToInt(GlyphTable::width).max().orElseThrow());
        widths.addAll(USUAL_WIDTHS);
        List<Supplier<Picture>> pictures = new ArrayList<>();
        widths.forEach(width -> pictures.add(() -> picture(glyph -> width)));
        return Nearest.picture(drawn, drawn.isEmpty() ? pictures.subList(0, 1) : pictures);
    }

    private Picture picture(Function<String, Integer> width) {
        return Picture.drawnBy(out -> drawText(width, out));
    }

    private void drawText(Function<String, Integer> width, Plotter out) {
        String text = input.text(TextShape.TEXT);
        Pixel start = has(AT_ORIGIN) ? new Pixel(0, 0) : input.point(TextShape.AT);
        int left = start.x();
        int bottom = start.y() + baselineShift();
        for (int i = 0; i < text.length() - (has(NO_LAST_CHARACTER) ? 1 : 0); i++) {
            char character = has(CASE_FOLDED) ? Character.toUpperCase(text.charAt(i)) : text.charAt(i);
            if (skips(character)) {
                continue;
            }
            if (character == '\n' && !has(BREAK_DRAWN)) {
                if (!has(NO_RETURN)) {
                    left = has(RETURN_TO_ZERO) ? 0 : start.x();
                }
                int lineHeight = font.height() + (has(NO_LEADING) ? 0 : 1);
                bottom += has(UPWARD) ? lineHeight : -lineHeight;
                continue;
            }
            String glyph = font.glyph(character);
            if (!(font.lacks(character) && has(UNKNOWN_BLANK))) {
                drawGlyph(GlyphTable.rows(glyph), left, bottom, out);
            }
            left += advance(glyph, width.apply(glyph));
        }
    }

    private int baselineShift() {
        if (has(HANGING)) {
            return 1 - font.height();
        }
        return (has(RAISED) ? 1 : 0) - (has(LOWERED) ? 1 : 0);
    }

    private boolean skips(char character) {
        return (character == '\n' && has(BREAK_SKIPPED))
                || (character == ' ' && has(SPACE_SKIPPED))
                || (font.lacks(character) && has(UNKNOWN_SKIPPED));
    }

    private void drawGlyph(List<String> rows, int left, int bottom, Plotter out) {
        int width = rows.get(0).length();
        int rowsDrawn = rows.size() - (has(NO_LAST_ROW) ? 1 : 0);
        int columnsDrawn = width - (has(NO_LAST_COLUMN) ? 1 : 0);
        char ink = has(INVERTED) ? '.' : '#';
        for (int row = 0; row < rowsDrawn; row++) {
            for (int column = 0; column < columnsDrawn; column++) {
                if (rows.get(row).charAt(column) == ink || has(SOLID)) {
                    int across = has(TRANSPOSED) ? row : column;
                    int down = has(TRANSPOSED) ? column : row;
                    out.plot(
                            left + (has(MIRRORED) ? width - 1 - across : across),
                            bottom + (has(UPSIDE_DOWN) ? down : rows.size() - 1 - down));
                }
            }
        }
    }

    private int advance(String glyph, int width) {
        if (has(STANDING)) {
            return 0;
        }
        if (has(BY_HEIGHT) || has(BY_LENGTH)) {
            return (has(BY_HEIGHT) ? font.height() : glyph.length()) + 1;
        }
        return has(NO_GAP) ? width : width + (has(WIDE_GAP) ? 2 : 1);
    }

    private boolean has(Mistake mistake) {
        return mistakes.contains(mistake);
    }
}
