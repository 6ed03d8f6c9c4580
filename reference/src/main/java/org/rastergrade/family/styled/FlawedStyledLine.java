package org.rastergrade.family.styled;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.family.line.PlainLines;
import org.rastergrade.family.line.Segment;
import org.rastergrade.listing.DdaLine;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;
import org.rastergrade.spi.StyledLineRasterizer;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Recorder;
import org.rastergrade.trace.Trace;

/** A styled line with known mistakes in its style, on top of a thin line that may have its own. */
record FlawedStyledLine(LineRasterizer thin, Set<Flaw> flaws) implements StyledLineRasterizer {
    enum Flaw {
        ALWAYS_THIN("width-ignored", "the width is not used"),
        HALF_EACH_SIDE("even-width", "a span reaches width / 2 to both sides"),
        ONE_SIDED("span-off-center", "a span starts at the thin line"),
        ALWAYS_VERTICAL("span-direction", "a steep line has vertical spans too"),
        DIAGONAL_AS_STEEP("slope-boundary", "a line at 45 degrees has horizontal spans"),
        ALWAYS_SOLID("pattern-ignored", "the pattern is not used"),
        COUNTS_FROM_ONE("pattern-phase", "the pattern starts at its second digit"),
        FROM_THE_LEFT("pattern-from-wrong-end", "the pattern starts at the end with the lesser coordinate"),
        ALWAYS_BLACK("color-ignored", "the colour is never set"),
        NO_WINDOW("not-clipped", "pixels outside the window are plotted"),
        WINDOW_TOO_LARGE("window-edge", "the window includes 800"),
        MIDDLE_DECIDES("over-clipped", "a span is dropped when its middle is outside the window");

        final String id;
        final String description;

        Flaw(String id, String description) {
            this.id = id;
            this.description = description;
        }
    }

    static List<WrongProgram> wrongPrograms() {
        return Stream.concat(
                        Arrays.stream(Flaw.values())
                                .map(flaw -> new WrongProgram(
                                        flaw.id,
                                        flaw.description,
                                        "",
                                        new FlawedStyledLine(new DdaLine(), Set.of(flaw)))),
                        PlainLines.wrongPrograms().stream()
                                .map(line -> new WrongProgram(
                                        line.id(),
                                        line.description(),
                                        line.hint(),
                                        new FlawedStyledLine((LineRasterizer) line.program(), Set.of()))))
                .toList();
    }

    @Override
    public void drawLine(int x0, int y0, int x1, int y1, int width, String pattern, int rgb, Plotter out) {
        Segment line = new Segment(x0, y0, x1, y1);
        Stroke stroke = new Stroke(
                line,
                flaws.contains(Flaw.ALWAYS_THIN) ? 1 : width,
                flaws.contains(Flaw.ALWAYS_SOLID) ? Stroke.SOLID : pattern,
                rgb);
        Recorder recorder = new Recorder(Integer.MAX_VALUE);
        thin.drawLine(x0, y0, x1, y1, recorder);
        Trace middles = recorder.finish(Ending.RETURNED);
        boolean reversed = flaws.contains(Flaw.FROM_THE_LEFT) && (line.steep() ? y1 < y0 : x1 < x0);
        out.color(flaws.contains(Flaw.ALWAYS_BLACK) ? 0 : rgb);
        for (int plot = 0; plot < middles.plotCount(); plot++) {
            int step = line.along(middles.x(plot), middles.y(plot));
            if (stroke.on((reversed ? line.major() - step : step) + (flaws.contains(Flaw.COUNTS_FROM_ONE) ? 1 : 0))) {
                span(stroke, middles.pixel(plot), out);
            }
        }
    }

    private void span(Stroke stroke, Pixel middle, Plotter out) {
        if (flaws.contains(Flaw.MIDDLE_DECIDES) && !Stroke.inWindow(middle)) {
            return;
        }
        Segment line = stroke.line();
        boolean horizontal = !flaws.contains(Flaw.ALWAYS_VERTICAL)
                && (line.steep() || (flaws.contains(Flaw.DIAGONAL_AS_STEEP) && line.minor() == line.major()));
        int from = flaws.contains(Flaw.ONE_SIDED)
                ? 0
                : flaws.contains(Flaw.HALF_EACH_SIDE) ? -stroke.width() / 2 : stroke.lowest();
        int to = flaws.contains(Flaw.ONE_SIDED) ? stroke.width() - 1 : stroke.width() / 2;
        int edge = Stroke.EDGE + (flaws.contains(Flaw.WINDOW_TOO_LARGE) ? 1 : 0);
        for (int offset = from; offset <= to; offset++) {
            int x = middle.x() + (horizontal ? offset : 0);
            int y = middle.y() + (horizontal ? 0 : offset);
            if (flaws.contains(Flaw.NO_WINDOW) || (Math.min(x, y) >= 0 && Math.max(x, y) <= edge)) {
                out.plot(x, y);
            }
        }
    }
}
