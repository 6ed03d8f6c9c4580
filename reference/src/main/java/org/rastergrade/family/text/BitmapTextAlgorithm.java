package org.rastergrade.family.text;

import java.util.ArrayList;
import java.util.List;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.flaw.Blame;
import org.rastergrade.flaw.Flaw;
import org.rastergrade.flaw.FlawSearch;
import org.rastergrade.flaw.Likeness;
import org.rastergrade.flaw.Trait;
import org.rastergrade.listing.BitmapText;

/** Bitmap text. There is one right picture. */
record BitmapTextAlgorithm() implements Algorithm {
    private static final int MAX_STUDIED = 5;

    private static final List<Trait> TRAITS = List.of(
            new Trait(
                    "line-break",
                    "text with a line break",
                    TextFlaws.BREAK_DRAWN.hint(),
                    input -> input.text(0).contains("\n")),
            new Trait(
                    "unknown-character",
                    "characters that are not in the alphabet",
                    TextFlaws.UNKNOWN_SKIPPED.hint(),
                    input -> input.text(0).chars().anyMatch(Font.of(input)::lacks)),
            new Trait(
                    "space",
                    "text with a space",
                    TextFlaws.SPACE_SKIPPED.hint(),
                    input -> input.text(0).contains(" ")),
            new Trait(
                    "negative-coordinates",
                    "text at negative coordinates",
                    "Those pixels count too.",
                    input -> input.whole(1) < 0 || input.whole(2) < 0),
            new Trait(
                    "glyph-size",
                    "glyphs that are not square",
                    "Take the height from the number of rows, and the width from the length of a row.",
                    input -> input.text(0)
                            .chars()
                            .anyMatch(each -> Font.width(Font.of(input).glyph(each))
                                    != Font.of(input).height())),
            new Trait(
                    "glyph-spacing",
                    "text of more than one character",
                    TextFlaws.NO_GAP.hint(),
                    input -> input.text(0).length() > 1));

    @Override
    public String id() {
        return "bitmap-text";
    }

    @Override
    public Shape shape() {
        return new TextShape();
    }

    @Override
    public Object solution() {
        return new BitmapText();
    }

    @Override
    public List<WrongProgram> wrongPrograms() {
        return FlawedText.MODEL.wrongPrograms();
    }

    /** Every cell of every glyph is read, lit or not. */
    @Override
    public int size(Problem problem) {
        Font font = Font.of(problem.input());
        return problem.input()
                .text(0)
                .chars()
                .map(each -> font.glyph(each).length())
                .sum();
    }

    @Override
    public List<Diagnosis> diagnose(Evidence evidence) {
        List<Observation> brief = evidence.matching(each -> each.input().text(0).length() <= MAX_STUDIED);
        FlawSearch search = new FlawSearch(
                FlawedText.MODEL, brief.stream().filter(Observation::returned).toList(), Likeness::same);
        List<Flaw> flaws = search.extend(List.of());
        List<Diagnosis> found = new ArrayList<>(search.diagnoses(flaws));
        found.addAll(Blame.diagnose(brief, each -> each.pixelsRight() || search.explains(flaws, each), TRAITS));
        return found;
    }
}
