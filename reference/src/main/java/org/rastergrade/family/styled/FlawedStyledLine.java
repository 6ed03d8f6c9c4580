package org.rastergrade.family.styled;

import java.util.ArrayList;
import java.util.List;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.family.line.Segment;
import org.rastergrade.family.thinline.ThinLine;
import org.rastergrade.proof.Guide;
import org.rastergrade.proof.ShadedPixel;
import org.rastergrade.spi.Plotter;
import org.rastergrade.spi.StyledLineRasterizer;
import org.rastergrade.trace.Pixel;

/** A styled line with any mixture of mistakes, which {@code thin} holds. */
record FlawedStyledLine(ThinLine thin, Guide guide) implements StyledLineRasterizer {
    private static final Mistake ALWAYS_BLACK = Mistake.slip(
            "color-ignored",
            "every pixel is plotted in black",
            "Pixels are black unless you set the colour before you plot them.");
    private static final Mistake COLOR_LATE = Mistake.slip(
            "color-late",
            "the first pixels are plotted in black",
            "A colour affects only the pixels that are plotted after it is set.");
    private static final Mistake OTHER_COLOR = Mistake.slip(
            "wrong-color", "pixels get another colour than the given one", "Pass the colour on just as you get it.");

    static final List<List<Mistake>> PARTS = List.of(
            FlawedSpan.MISTAKES,
            FlawedPattern.MISTAKES,
            List.of(ALWAYS_BLACK, COLOR_LATE, OTHER_COLOR),
            FlawedWindow.MISTAKES,
            ThinLine.END_MISTAKES,
            ThinLine.PATH_MISTAKES);

    @Override
    public void drawLine(int x0, int y0, int x1, int y1, int width, String pattern, int rgb, Plotter out) {
        Stroke stroke = new Stroke(new Segment(x0, y0, x1, y1), width, pattern, rgb);
        FlawedSpan spans = new FlawedSpan(thin.flaws(), stroke);
        FlawedPattern dots = new FlawedPattern(thin.flaws(), stroke);
        FlawedWindow window = new FlawedWindow(thin.flaws(), stroke);
        boolean first = true;
        int stepsInWindow = 0;
        for (ThinLine.ThinStep step : thin.steps(stroke.line())) {
            List<List<ShadedPixel>> candidates = new ArrayList<>();
            for (Pixel middle : step.choices()) {
                List<Pixel> dotted = dots.keep(spans.around(middle), step.along(), middle, stepsInWindow);
                candidates.add(window.keep(dotted, middle));
            }
            for (ShadedPixel each : choose(candidates, spans.overlap() || window.movesPixels())) {
                out.color(color(each.pixel(), rgb, first));
                each.plot(out);
            }
            first &= candidates.get(0).isEmpty();
            stepsInWindow += Stroke.inWindow(step.choices().get(0)) ? 1 : 0;
        }
    }

    /** Where steps overlap, both candidates of a tie may have been drawn, and either may be the one that is needed. */
    private List<ShadedPixel> choose(List<List<ShadedPixel>> candidates, boolean overlap) {
        List<ShadedPixel> chosen = new ArrayList<>(guide.nearest(candidates));
        for (List<ShadedPixel> candidate : candidates) {
            if (overlap && candidate.stream().allMatch(each -> guide.drawn().contains(each.pixel()))) {
                chosen.addAll(candidate);
            }
        }
        return chosen;
    }

    private int color(Pixel pixel, int rgb, boolean first) {
        if (thin.flaws().contains(OTHER_COLOR)) {
            return guide.drawn().contains(pixel) ? guide.drawn().color(pixel) : rgb >> 8;
        }
        boolean late =
                thin.flaws().contains(COLOR_LATE) && first && guide.drawn().color(pixel) == 0;
        return late || thin.flaws().contains(ALWAYS_BLACK) ? 0 : rgb;
    }
}
