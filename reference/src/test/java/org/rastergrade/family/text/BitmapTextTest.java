package org.rastergrade.family.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rastergrade.Slips;
import org.rastergrade.Trials;
import org.rastergrade.algorithm.Input;
import org.rastergrade.listing.BitmapText;
import org.rastergrade.spi.Plotter;
import org.rastergrade.spi.TextRasterizer;

class BitmapTextTest {
    private static String art(String text) {
        return Trials.art(new TextShape()
                .run(new BitmapText(), GlyphTable.STANDARD.input(text, 0, 0))
                .picture());
    }

    /** One pass over each glyph's string, with a pen. */
    private record Pen(List<String> slips) implements TextRasterizer {
        @Override
        public void drawText(String text, int x, int y, String alphabet, String[] glyphs, Plotter out) {
            int height = 1 + (int) glyphs[0].chars().filter(each -> each == '/').count();
            String[] lines = text.split("\n", -1);
            for (int line = 0; line < lines.length; line++) {
                int pen = x;
                int base = y - line * (slips.contains("line-spacing") ? height : height + 1);
                for (int i = 0; i < lines[line].length(); i++) {
                    int index = alphabet.indexOf(lines[line].charAt(i));
                    if (index >= 0 || !slips.contains("unknown-character/skipped")) {
                        String glyph = glyphs[index < 0 && !slips.contains("unknown-character/thrown") ? 0 : index];
                        pen += stamp(glyph, pen, base, height, out) + (slips.contains("glyph-spacing") ? 0 : 1);
                    }
                }
            }
        }

        private int stamp(String glyph, int pen, int base, int height, Plotter out) {
            int width = (glyph.length() + 1) / height - 1;
            for (int at = glyph.indexOf('#'); at >= 0; at = glyph.indexOf('#', at + 1)) {
                int row = at / (width + 1);
                int up = slips.contains("upside-down") ? row : slips.contains("baseline") ? -row : height - 1 - row;
                out.plot(pen + at % (width + 1), base + up);
            }
            return width;
        }
    }

    @Test
    void glyphsKeepTheirOwnWidthsAndAnUnknownOneIsABox() {
        assertThat(art("HI x\nW4!")).isEqualTo("""
                #.#.#....####
                #.#.#....#..#
                ###.#....#..#
                #.#.#....#..#
                #.#.#....####
                .............
                #...#.#.#.#..
                #...#.#.#.#..
                #.#.#.###.#..
                ##.##...#....
                #...#...#.#..
                """);
    }

    @Test
    void slipsAreNamedAloneAndInPairs() {
        assertThat(Slips.misproven(
                        "bitmap-text",
                        List.of("upside-down", "baseline", "glyph-spacing"),
                        List.of("line-spacing", "unknown-character/skipped", "unknown-character/thrown"),
                        Pen::new))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "AB, #/#, one glyph for each",
        "AA, #/# #/#, each character once",
        "AB, #/# #, as many as in the first",
        "A, ##/#, equally long",
        "A, #x, rows of"
    })
    void aBrokenTableIsRefused(String alphabet, String glyphs, String objection) {
        Input input = new GlyphTable(alphabet, List.of(glyphs.split(" ", -1))).input("A", 0, 0);
        assertThat(new TextShape().objection(input).orElseThrow()).contains(objection);
    }
}
