package org.rastergrade.family.text;

import java.util.List;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Model;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.listing.BitmapText;

/** Bitmap text. There is one right picture. */
record BitmapTextAlgorithm() implements Algorithm {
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
    public List<Model> models() {
        return List.of(FlawedText.MODEL);
    }

    /** Every cell of every glyph is read, lit or not. */
    @Override
    public int size(Problem problem) {
        GlyphTable font = GlyphTable.of(problem.input());
        return problem.input()
                .text(TextShape.TEXT)
                .chars()
                .map(each -> font.glyph(each).length())
                .sum();
    }
}
