package org.rastergrade.family.text;

import java.util.List;
import org.rastergrade.flaw.Flaw;

/** What goes wrong in bitmap text. */
final class TextFlaws {
    static final Flaw UPSIDE_DOWN = new Flaw(
            "upside-down",
            "a glyph's first row is drawn lowest",
            "The rows are listed from the top down, and y grows upward.");
    static final Flaw MIRRORED = new Flaw(
            "mirrored", "each row is drawn from right to left", "A row's first character is its leftmost pixel.");
    static final Flaw TRANSPOSED = new Flaw(
            "transposed", "rows and columns change places", "The place within a row gives x, and the row gives y.");
    static final Flaw HANGING = new Flaw(
            "baseline",
            "y is taken as the glyph's top row",
            "Its last row lies at y itself, and its first at y + height - 1.");
    static final Flaw RAISED = HANGING.or("every glyph stands one row too high");
    static final Flaw LOWERED = HANGING.or("every glyph stands one row too low");
    static final Flaw AT_ORIGIN =
            new Flaw("start-ignored", "the text starts at (0,0)", "It starts at the x and y that you are given.");
    static final Flaw INVERTED = new Flaw("wrong-cells", "the cells marked '.' are drawn", "Only a '#' is a pixel.");
    static final Flaw SOLID = INVERTED.or("every cell of a glyph is drawn");
    static final Flaw NO_LAST_COLUMN = new Flaw(
            "glyph-clipped",
            "the last column of each glyph is left out",
            "Look at the bounds of your loops over a glyph.");
    static final Flaw NO_LAST_ROW = NO_LAST_COLUMN.or("the last row of each glyph is left out");
    static final Flaw NO_LAST_CHARACTER = new Flaw(
            "character-missing", "the last character is left out", "Look at the bounds of your loop over the text.");
    static final Flaw NO_GAP = new Flaw(
            "glyph-spacing",
            "no column is left between glyphs",
            "After each glyph, move right by that glyph's width and one more.");
    static final Flaw WIDE_GAP = NO_GAP.or("two columns are left between glyphs");
    static final Flaw STANDING = NO_GAP.or("every glyph is drawn in the same place");
    static final Flaw BY_HEIGHT = NO_GAP.or("the position moves on by the glyph's height");
    static final Flaw BY_LENGTH = NO_GAP.or("the position moves on by the length of the glyph's whole string");
    static final Flaw FIXED_WIDTH = new Flaw(
            "fixed-width",
            "every glyph is taken to be as wide as the font's first",
            "Glyphs differ in width, so measure each one.");
    static final Flaw WIDEST = FIXED_WIDTH.or("every glyph is taken to be as wide as the font's widest");
    static final Flaw BREAK_DRAWN = new Flaw(
            "line-break",
            "a line break is drawn as a character",
            "It draws nothing: it returns to the starting x, and moves down by the height and one more.");
    static final Flaw NO_RETURN = BREAK_DRAWN.or("a new line carries on from the x where the last one ended");
    static final Flaw RETURN_TO_ZERO = BREAK_DRAWN.or("a new line starts at x = 0");
    static final Flaw UPWARD = new Flaw(
            "line-spacing",
            "a new line goes above the last",
            "It goes below, toward smaller y, with one blank row between.");
    static final Flaw NO_LEADING = UPWARD.or("no row is left between lines");
    static final Flaw UNKNOWN_SKIPPED = new Flaw(
            "unknown-character",
            "a character that the font lacks is skipped",
            "The font's first glyph is drawn in its place.");
    static final Flaw UNKNOWN_BLANK = UNKNOWN_SKIPPED.or("a character that the font lacks is left blank");
    static final Flaw CASE_FOLDED =
            new Flaw("letter-case", "letters are turned into capitals", "Look each character up just as it is.");
    static final Flaw SPACE_SKIPPED =
            new Flaw("space", "a space takes no room", "It is looked up and drawn like any other character.");

    static final List<Flaw> ALL = List.of(
            UPSIDE_DOWN,
            HANGING,
            RAISED,
            NO_GAP,
            FIXED_WIDTH,
            UPWARD,
            NO_LEADING,
            NO_RETURN,
            RETURN_TO_ZERO,
            BREAK_DRAWN,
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
            WIDE_GAP,
            STANDING,
            BY_HEIGHT,
            BY_LENGTH,
            WIDEST,
            CASE_FOLDED);

    private TextFlaws() {}
}
