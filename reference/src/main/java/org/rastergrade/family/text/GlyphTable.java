package org.rastergrade.family.text;

import java.util.List;
import java.util.Optional;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Words;

/** A glyph table, in the form that a {@link TextRasterizer} is given. */
record GlyphTable(String alphabet, List<String> glyphs) {
    private static final int MAX_SIDE = 32;

    /** Capitals, digits and a little punctuation, five rows high. A box stands in for anything else. */
    static final GlyphTable STANDARD =
            new GlyphTable("_ ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789.,-!?", List.of("""
            ####/#..#/#..#/#..#/#### ../../../../.. .#./#.#/###/#.#/#.# ##./#.#/##./#.#/##. .##/#../#../#../.##
            ##./#.#/#.#/#.#/##. ###/#../##./#../### ###/#../##./#../#.. .###/#.../#.##/#..#/.##. #.#/#.#/###/#.#/#.#
            #/#/#/#/# ..#/..#/..#/#.#/.#. #..#/#.#./##../#.#./#..# #../#../#../#../### #...#/##.##/#.#.#/#...#/#...#
            #..#/##.#/#.##/#..#/#..# .##./#..#/#..#/#..#/.##. ##./#.#/##./#../#.. .##./#..#/#..#/#.#./.#.#
            ##./#.#/##./#.#/#.# .##/#../.#./..#/##. ###/.#./.#./.#./.#. #.#/#.#/#.#/#.#/### #.#/#.#/#.#/#.#/.#.
            #...#/#...#/#.#.#/##.##/#...# #.#/#.#/.#./#.#/#.# #.#/#.#/.#./.#./.#. ###/..#/.#./#../###
            ###/#.#/#.#/#.#/### .#./##./.#./.#./### ##./..#/.#./#../### ##./..#/.#./..#/##. #.#/#.#/###/..#/..#
            ###/#../##./..#/##. .##/#../###/#.#/### ###/..#/.#./.#./.#. ###/#.#/###/#.#/### ###/#.#/###/..#/##.
            ././././# ../../../.#/#. .../.../###/.../... #/#/#/./# ##./..#/.#./.../.#.""".split("\\s+", -1)));

    static GlyphTable of(Input input) {
        return new GlyphTable(input.text(TextShape.ALPHABET), input.texts(TextShape.GLYPHS));
    }

    Input input(String text, int x, int y) {
        return Input.of(text, x, y, alphabet, glyphs.toArray(String[]::new));
    }

    static List<String> rows(String glyph) {
        return List.of(glyph.split("/", -1));
    }

    static int width(String glyph) {
        int end = glyph.indexOf('/');
        return end < 0 ? glyph.length() : end;
    }

    int height() {
        return rows(glyphs.get(0)).size();
    }

    boolean lacks(int character) {
        return character != '\n' && alphabet.indexOf(character) < 0;
    }

    boolean isOblong(int character) {
        return character != '\n' && width(glyph(character)) != height();
    }

    String glyph(int character) {
        return glyphs.get(Math.max(0, alphabet.indexOf(character)));
    }

    Optional<String> objection() {
        if (alphabet.isEmpty() || alphabet.length() != glyphs.size()) {
            return Optional.of("'alphabet' has " + Words.count(alphabet.length(), "character") + " and 'glyphs' has "
                    + glyphs.size() + "; give one glyph for each character, and at least one");
        }
        if (alphabet.contains("\n") || alphabet.chars().distinct().count() < alphabet.length()) {
            return Optional.of("'alphabet' must have each character once, and no line break");
        }
        return glyphs.stream()
                .filter(glyph -> !wellFormed(glyph))
                .findFirst()
                .map(glyph -> "the glyph '" + glyph + "' must be rows of '#' and '.'"
                        + " with '/' between them: equally long, as many as in the first glyph, and at most " + MAX_SIDE
                        + " each way");
    }

    private boolean wellFormed(String glyph) {
        List<String> rows = rows(glyph);
        int width = rows.get(0).length();
        return rows.size() == height()
                && rows.size() <= MAX_SIDE
                && width > 0
                && width <= MAX_SIDE
                && rows.stream()
                        .allMatch(row ->
                                row.length() == width && row.chars().allMatch(each -> each == '#' || each == '.'));
    }
}
