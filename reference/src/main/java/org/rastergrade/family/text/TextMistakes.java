package org.rastergrade.family.text;

import java.util.List;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Restriction;
import org.rastergrade.family.line.LineGaps;

/** What goes wrong in bitmap text. */
final class TextMistakes {
    static final Mistake UPSIDE_DOWN = Mistake.slip(
            "upside-down",
            "a glyph's first row is drawn lowest",
            "The rows are listed from the top down, and y grows upward.");
    static final Mistake MIRRORED = Mistake.slip(
            "mirrored", "each row is drawn from right to left", "A row's first character is its leftmost pixel.");
    static final Mistake TRANSPOSED = Mistake.slip(
            "transposed", "rows and columns change places", "The place within a row gives x, and the row gives y.");
    static final Mistake HANGING = Mistake.slip(
            "baseline",
            "y is taken as the glyph's top row",
            "A glyph's last row lies at y itself, and the others above it.");
    static final Mistake RAISED = HANGING.or("every glyph stands one row too high");
    static final Mistake LOWERED = HANGING.or("every glyph stands one row too low");
    static final Mistake AT_ORIGIN =
            Mistake.slip("start-ignored", "the text starts at (0,0)", "It starts at the x and y that you are given.");
    static final Mistake INVERTED =
            Mistake.slip("wrong-cells", "the cells marked '.' are drawn", "Only a '#' is a pixel.");
    static final Mistake SOLID = INVERTED.or("every cell of a glyph is drawn");
    static final Mistake NO_LAST_COLUMN = Mistake.slip(
            "glyph-clipped",
            "the last column of each glyph is left out",
            "Look at the bounds of your loops over a glyph.");
    static final Mistake NO_LAST_ROW = NO_LAST_COLUMN.or("the last row of each glyph is left out");
    static final Mistake NO_LAST_CHARACTER = Mistake.slip(
            "character-missing", "the last character is left out", "Look at the bounds of your loop over the text.");
    static final Mistake NO_GAP = Mistake.slip(
            "glyph-spacing",
            "no column is left between glyphs",
            "Each glyph takes its own width, and one blank column follows it.");
    static final Mistake WIDE_GAP = NO_GAP.or("two columns are left between glyphs");
    static final Mistake STANDING = NO_GAP.or("every glyph is drawn in the same place");
    static final Mistake BY_HEIGHT = NO_GAP.or("the position moves on by the glyph's height");
    static final Mistake BY_LENGTH = NO_GAP.or("the position moves on by the length of the glyph's whole string");
    static final Mistake FIXED_WIDTH = Mistake.slip(
            "fixed-width", "every glyph is given the same room", "Glyphs differ in width, so measure each one.");
    static final Mistake BREAK_DRAWN = Mistake.gap(
            "line-break",
            "a line break is drawn as a character",
            "A line break draws nothing: the text goes on at the starting x, one line further down.");
    static final Mistake BREAK_SKIPPED = BREAK_DRAWN.or("a line break is skipped");
    static final Mistake NO_RETURN = Mistake.slip(
            "line-break", "a new line carries on from the x where the last one ended", BREAK_DRAWN.advice());
    static final Mistake RETURN_TO_ZERO = NO_RETURN.or("a new line starts at x = 0");
    static final Mistake UPWARD = Mistake.slip(
            "line-spacing",
            "a new line goes above the last",
            "It goes below, toward smaller y, with one blank row between.");
    static final Mistake NO_LEADING = UPWARD.or("no row is left between lines");
    static final Mistake UNKNOWN_SKIPPED = Mistake.slip(
            "unknown-character",
            "a character that the font lacks is skipped",
            "The font's first glyph is drawn in its place.");
    static final Mistake UNKNOWN_BLANK = UNKNOWN_SKIPPED.or("a character that the font lacks is left blank");
    static final Mistake CASE_FOLDED =
            Mistake.slip("letter-case", "letters are turned into capitals", "Look each character up just as it is.");
    static final Mistake SPACE_SKIPPED =
            Mistake.slip("space", "a space takes no room", "A space is looked up and drawn like any other character.");

    /** Those that {@link FlawedText} can make, the likelier first. */
    static final List<Mistake> MODELLED = List.of(
            UPSIDE_DOWN,
            HANGING,
            RAISED,
            NO_GAP,
            WIDE_GAP,
            STANDING,
            BY_HEIGHT,
            BY_LENGTH,
            FIXED_WIDTH,
            UPWARD,
            NO_LEADING,
            NO_RETURN,
            RETURN_TO_ZERO,
            BREAK_DRAWN,
            BREAK_SKIPPED,
            UNKNOWN_SKIPPED,
            UNKNOWN_BLANK,
            SPACE_SKIPPED,
            MIRRORED,
            TRANSPOSED,
            LOWERED,
            AT_ORIGIN,
            INVERTED,
            SOLID,
            NO_LAST_COLUMN,
            NO_LAST_ROW,
            NO_LAST_CHARACTER,
            CASE_FOLDED);

    private TextMistakes() {}

    /** The kinds of text that programs overlook. */
    static List<Restriction> restrictions() {
        Mistake oblong = Mistake.gap(
                "glyph-size",
                "glyphs that are not square are not handled",
                "Take the height from the number of rows, and the width from the length of a row.");
        return List.of(
                new Restriction.OnInputs(
                        UNKNOWN_SKIPPED.or("characters that the font lacks are not handled"),
                        input -> input.text(TextShape.TEXT).chars().anyMatch(GlyphTable.of(input)::lacks)),
                new Restriction.OnInputs(
                        SPACE_SKIPPED.or("text with a space is not handled"),
                        input -> input.text(TextShape.TEXT).contains(" ")),
                new Restriction.OnInputs(
                        BREAK_DRAWN.or("text with a line break is not handled"),
                        input -> input.text(TextShape.TEXT).contains("\n")),
                new Restriction.OnInputs(
                        oblong, input -> input.text(TextShape.TEXT).chars().anyMatch(GlyphTable.of(input)::isOblong)),
                LineGaps.NEGATIVE_PIXELS_LOST);
    }
}
