package org.rastergrade.family.styled;

import java.util.ArrayList;
import java.util.List;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.family.line.Segment;
import org.rastergrade.proof.ShadedPixel;
import org.rastergrade.trace.Pixel;

/** Keeps pixels to the window, with at most one mistake. */
record FlawedWindow(List<Mistake> flaws, Stroke stroke) {
    /** It has too many forms for a model, and is proven by where the extra pixels lie. */
    static final Mistake NOT_CLIPPED = Mistake.slip(
            "not-clipped",
            "pixels outside the window are plotted",
            "Test x and y of every pixel against both of their limits.");

    private static final Mistake MIDDLE_ONLY =
            NOT_CLIPPED.or("a span is drawn or left out as a whole, by where its middle is");
    private static final Mistake TOO_LARGE = Mistake.edge(
            "window-edge",
            "the window is taken to include " + (Stroke.EDGE + 1),
            "The window's first row and column are 0, and its last are " + Stroke.EDGE + ".");
    private static final Mistake WITHOUT_FIRST = TOO_LARGE.or("pixels in row or column 0 are left out");
    private static final Mistake WITHOUT_LAST =
            TOO_LARGE.or("pixels in row or column " + Stroke.EDGE + " are left out");
    private static final Mistake MIDDLE_DECIDES = Mistake.slip(
            "over-clipped",
            "a span is left out when its middle is outside the window",
            "Only the pixels outside the window are left out: the rest of their span, and of the line, is still drawn.");
    private static final Mistake ENDS_DECIDE =
            MIDDLE_DECIDES.or("a line is left out when an end is outside the window");
    private static final Mistake CLAMPS =
            Mistake.slip("clamped", "pixels outside the window are moved onto its border", "Leave them out instead.");

    static final List<Mistake> MISTAKES =
            List.of(TOO_LARGE, WITHOUT_FIRST, WITHOUT_LAST, MIDDLE_ONLY, MIDDLE_DECIDES, ENDS_DECIDE, CLAMPS);

    /** What is plotted of a span. */
    List<ShadedPixel> keep(List<Pixel> span, Pixel middle) {
        if (dropsWhole(middle)) {
            return List.of();
        }
        int least = has(WITHOUT_FIRST) ? 1 : 0;
        int greatest = Stroke.EDGE + (has(TOO_LARGE) ? 1 : 0) - (has(WITHOUT_LAST) ? 1 : 0);
        boolean untested = has(NOT_CLIPPED) || has(MIDDLE_ONLY);
        List<ShadedPixel> kept = new ArrayList<>();
        for (Pixel pixel : span) {
            if (untested || (Math.min(pixel.x(), pixel.y()) >= least && Math.max(pixel.x(), pixel.y()) <= greatest)) {
                kept.add(new ShadedPixel(pixel, 1));
            } else if (movesPixels()) {
                kept.add(new ShadedPixel(new Pixel(clamp(pixel.x()), clamp(pixel.y())), 1));
            }
        }
        return kept;
    }

    boolean movesPixels() {
        return has(CLAMPS);
    }

    private boolean dropsWhole(Pixel middle) {
        if (has(ENDS_DECIDE)) {
            Segment line = stroke.line();
            return !Stroke.inWindow(new Pixel(line.x0(), line.y0()))
                    || !Stroke.inWindow(new Pixel(line.x1(), line.y1()));
        }
        return (has(MIDDLE_ONLY) || has(MIDDLE_DECIDES)) && !Stroke.inWindow(middle);
    }

    private static int clamp(int coordinate) {
        return Math.max(0, Math.min(Stroke.EDGE, coordinate));
    }

    private boolean has(Mistake flaw) {
        return flaws.contains(flaw);
    }
}
