package org.rastergrade.family.text;

import static java.util.stream.Collectors.joining;
import static org.rastergrade.algorithm.Generator.between;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Generator;
import org.rastergrade.algorithm.Input;

/** Generated texts, and the probes. Each lights a pixel, so drawing nothing is never right. */
final class TextInputs {
    private static final String CAPITALS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    /** Both cases of some letters, and the characters that glyphs are written in. */
    private static final String MIXED = "aAbBgGxXz07/#.*";
    /** About how many pixels a glyph and its gap take. */
    private static final int ADVANCE = 4;

    private TextInputs() {}

    static Map<String, Generator> generators() {
        Map<String, Generator> all = new LinkedHashMap<>();
        all.put("one-glyph", (random, index, size) -> placed(random, GlyphTable.STANDARD, pick(random, CAPITALS, 1)));
        all.put("words", (random, index, size) -> placed(random, GlyphTable.STANDARD, word(random, CAPITALS, size)));
        all.put("spaces", (random, index, size) -> joined(random, GlyphTable.STANDARD, CAPITALS, " ", index, size));
        all.put("lines", (random, index, size) -> {
            GlyphTable font = index % 3 == 0 ? GlyphTable.STANDARD : font(random, between(random, 2, 7), 5);
            return joined(random, font, index % 3 == 0 ? CAPITALS : font.alphabet(), "\n", index, size);
        });
        all.put("fonts", (random, index, size) -> written(random, font(random, between(random, 2, 8), 7), size));
        all.put(
                "thin-glyphs",
                (random, index, size) -> written(
                        random, index % 2 == 0 ? font(random, 1, 4) : font(random, between(random, 1, 5), 1), size));
        all.put("unknown-characters", (random, index, size) -> {
            GlyphTable font = index % 2 == 0 ? GlyphTable.STANDARD : font(random, between(random, 2, 5), 4);
            return index % 2 == 0
                    ? joined(random, font, CAPITALS, pick(random, "aeq@é€", 1), index / 2, size)
                    : joined(random, font, font.alphabet(), pick(random, " ?Q", 1), index / 2, size);
        });
        all.put(
                "negative",
                (random, index, size) -> GlyphTable.STANDARD.input(
                        word(random, CAPITALS, size), -between(random, 1, size), between(random, -size, 2)));
        return all;
    }

    private static Input written(Random random, GlyphTable font, int size) {
        return placed(random, font, word(random, font.alphabet(), size));
    }

    /** Two words with a separator between them, which is in turn also doubled, put first and put last. */
    private static Input joined(Random random, GlyphTable font, String letters, String separator, int index, int size) {
        String text = word(random, letters, size / 2)
                + separator.repeat(index % 4 == 1 ? 2 : 1)
                + word(random, letters, size / 2);
        return placed(random, font, index % 4 == 2 ? separator + text : index % 4 == 3 ? text + separator : text);
    }

    /** High enough that three lines keep to positive coordinates. */
    private static Input placed(Random random, GlyphTable font, String text) {
        return font.input(text, between(random, 1, 30), between(random, 20, 50));
    }

    private static String word(Random random, String letters, int size) {
        return pick(random, letters, between(random, 2, Math.max(2, size / ADVANCE)));
    }

    private static String pick(Random random, String letters, int count) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            text.append(letters.charAt(random.nextInt(letters.length())));
        }
        return text.toString();
    }

    private static GlyphTable font(Random random, int height, int maxWidth) {
        StringBuilder alphabet = new StringBuilder();
        List<String> glyphs = new ArrayList<>();
        while (glyphs.size() < 4) {
            String character = pick(random, MIXED, 1);
            int width = between(random, 1, maxWidth);
            String glyph = IntStream.range(0, height)
                    .mapToObj(row -> pick(random, "#.", width))
                    .collect(joining("/"));
            if (alphabet.indexOf(character) < 0 && glyph.contains("#")) {
                alphabet.append(character);
                glyphs.add(glyph);
            }
        }
        return new GlyphTable(alphabet.toString(), glyphs);
    }

    /** Lopsided glyphs of different widths, so that each way of turning or spacing them shows. */
    static List<Input> probes() {
        GlyphTable low = new GlyphTable("?Lr ", List.of("##/##", "#./##", "###/#..", "../.."));
        GlyphTable high = new GlyphTable("?Fjf", List.of("##/.#/#.", "####/##../#...", "#/./#", ".#./##./.#."));
        List<Input> probes = new ArrayList<>();
        for (String text : List.of(
                "L", "r", "LL", "Lr", "rL", "rLr", "L r", " L", "r  L", "L\nr", "\nL", "rL\nL", "L\n\nr", "x", "LxL",
                "xr", "RL")) {
            probes.add(low.input(text, 2, 9));
        }
        for (String text : List.of("F", "f", "Fj", "jF", "fF", "jjf", "F\nj", "jf\nF\n", "F j", "JF")) {
            probes.add(high.input(text, 5, 7));
        }
        probes.addAll(List.of(
                low.input("L", 0, 0), high.input("Fj", 0, 0), low.input("Lr", -4, -3), high.input("F", -2, -1)));
        probes.sort(Comparator.comparingInt(probe -> probe.text(TextShape.TEXT).length()));
        return probes;
    }
}
