package org.rastergrade.family.styled;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Restriction;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.family.line.LineGaps;
import org.rastergrade.family.line.Segment;
import org.rastergrade.family.thinline.SkippedLines;
import org.rastergrade.family.thinline.ThinLine;
import org.rastergrade.listing.StyledLine;
import org.rastergrade.proof.Guide;
import org.rastergrade.spi.StyledLineRasterizer;
import org.rastergrade.trace.Pixel;

/** The kinds of styled line that programs get wrong in ways of their own. */
final class StrokeGaps {
    private static final List<Restriction.OnInputs> STYLES = List.of(
            on(
                    Mistake.gap(
                            "wrong-width",
                            "lines that are wider than one pixel are not handled",
                            "Each step covers a span of exactly that many pixels, across the longer axis."),
                    stroke -> stroke.width() > 1),
            on(
                    Mistake.gap(
                            "wrong-pattern",
                            "dotted lines are not handled",
                            "Each step along the longer axis takes the next digit, in every direction."),
                    stroke -> !stroke.solid()),
            on(
                    Mistake.gap(
                            "wrong-clipping",
                            "lines that reach the edge of the window are not handled",
                            "Follow the whole line, and leave out each pixel that is outside the window."),
                    stroke -> !stroke.clear()));

    private StrokeGaps() {}

    static List<Restriction> restrictions() {
        List<Restriction> all = new ArrayList<>();
        all.add(new Restriction.ExtraPart(
                FlawedWindow.NOT_CLIPPED, (seen, pixel) -> spills(Stroke.of(seen.input()), pixel)));
        all.addAll(STYLES);
        all.addAll(LineGaps.of(Segment::of));
        // Negative coordinates are outside the window, where the advice to draw them would be wrong.
        all.removeIf(each -> each.mistake().equals(LineGaps.NEGATIVE_COORDINATES));
        return all;
    }

    private static Restriction.OnInputs on(Mistake mistake, Predicate<Stroke> test) {
        return new Restriction.OnInputs(mistake, input -> test.test(Stroke.of(input)));
    }

    /** Whether a pixel is outside the window, and about where the line would be without it. */
    private static boolean spills(Stroke stroke, Pixel pixel) {
        Segment line = stroke.line();
        int along = line.along(pixel.x(), pixel.y());
        int reach = stroke.width() + 1;
        return !Stroke.inWindow(pixel)
                && along >= -reach
                && along <= line.major() + reach
                && line.error(along, line.across(pixel.x(), pixel.y())) <= reach;
    }

    static List<WrongProgram> wrongPrograms() {
        List<WrongProgram> programs =
                new ArrayList<>(SkippedLines.programs(skipped -> skipping(input -> skipped.test(Segment.of(input)))));
        STYLES.forEach(kind -> programs.add(kind.mistake().in(skipping(kind.includes()))));
        ThinLine unclipped = ThinLine.styles(List.of(FlawedWindow.NOT_CLIPPED)).get(0);
        programs.add(FlawedWindow.NOT_CLIPPED.in(new FlawedStyledLine(unclipped, Guide.NONE)));
        return programs;
    }

    private static StyledLineRasterizer skipping(Predicate<Input> skipped) {
        return (x0, y0, x1, y1, width, pattern, rgb, out) -> {
            if (!skipped.test(Input.of(x0, y0, x1, y1, width, pattern, rgb))) {
                new StyledLine().drawLine(x0, y0, x1, y1, width, pattern, rgb, out);
            }
        };
    }
}
