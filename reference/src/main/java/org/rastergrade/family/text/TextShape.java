package org.rastergrade.family.text;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rastergrade.algorithm.Field;
import org.rastergrade.algorithm.Generator;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Restriction;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.spi.TextRasterizer;

/** The inputs of a {@link TextRasterizer}. A case that gives no glyph table gets a small font of capitals. */
final class TextShape implements Shape {
    private static final int MAX_LENGTH = 1_000;
    private static final int CHARACTERS_NAMED = 40;
    private static final int GLYPHS_NAMED = 4;

    static final Field TEXT = Field.of("text", Field.Type.TEXT);
    static final Field AT = Field.point("at").after(TEXT);
    static final Field ALPHABET = Field.of("alphabet", Field.Type.TEXT)
            .orElse(GlyphTable.STANDARD.alphabet())
            .after(AT);
    static final Field GLYPHS = Field.of("glyphs", Field.Type.TEXTS)
            .orElse(GlyphTable.STANDARD.glyphs().toArray(String[]::new))
            .after(ALPHABET);

    @Override
    public Class<?> type() {
        return TextRasterizer.class;
    }

    @Override
    public List<Field> fields() {
        return List.of(TEXT, AT, ALPHABET, GLYPHS);
    }

    @Override
    public List<Restriction> restrictions() {
        return TextMistakes.restrictions();
    }

    @Override
    public Map<String, Generator> generators() {
        return TextInputs.generators();
    }

    @Override
    public List<Input> probes() {
        return TextInputs.probes();
    }

    @Override
    public String describe(Input input) {
        String text = input.text(TEXT);
        GlyphTable font = GlyphTable.of(input);
        String shown = text.length() > CHARACTERS_NAMED ? text.substring(0, CHARACTERS_NAMED) + "..." : text;
        String table = font.glyphs().size() > GLYPHS_NAMED
                ? ""
                : font.alphabet()
                        .chars()
                        .mapToObj(each -> "'" + (char) each + "' = " + font.glyph(each))
                        .collect(joining(", ", " (", ")"));
        return "\"" + shown.replace("\n", "\\n") + "\" at " + input.point(AT) + table;
    }

    @Override
    public String kind(Input input) {
        String text = input.text(TEXT);
        return (text.contains("\n") ? "several lines" : "one line")
                + (text.chars().anyMatch(GlyphTable.of(input)::lacks) ? ", lacking a glyph" : "");
    }

    /** The lower edge of each line of text. */
    @Override
    public List<double[]> outline(Input input) {
        GlyphTable font = GlyphTable.of(input);
        double left = input.point(AT).x() - 0.5;
        double bottom = input.point(AT).y() - 0.5;
        List<double[]> strokes = new ArrayList<>();
        for (String line : input.text(TEXT).split("\n", -1)) {
            if (!line.isEmpty()) {
                int width = line.chars()
                                .map(each -> GlyphTable.width(font.glyph(each)) + 1)
                                .sum()
                        - 1;
                strokes.add(new double[] {left, bottom, left + width, bottom});
            }
            bottom -= font.height() + 1;
        }
        return strokes;
    }

    @Override
    public Optional<String> objection(Input input) {
        String text = input.text(TEXT);
        if (text.isEmpty() || text.length() > MAX_LENGTH) {
            return Optional.of("the text needs from 1 to " + MAX_LENGTH + " characters, but has " + text.length());
        }
        return (text + input.text(ALPHABET)).chars().anyMatch(each -> Character.isSurrogate((char) each))
                ? Optional.of("use only characters that fit in one Java char")
                : GlyphTable.of(input).objection();
    }
}
