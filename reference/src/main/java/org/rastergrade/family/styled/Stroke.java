package org.rastergrade.family.styled;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Input;
import org.rastergrade.family.line.Segment;
import org.rastergrade.spi.StyledLineRasterizer;
import org.rastergrade.trace.Pixel;

/** A line and its style. */
record Stroke(Segment line, int width, String pattern, int rgb) {
    static final String SOLID = "1";
    /** The greatest coordinate in the window. */
    static final int EDGE = StyledLineRasterizer.WINDOW_SIZE - 1;

    static Stroke of(Input input) {
        return new Stroke(Segment.of(input), input.whole(4), input.text(5), input.whole(6));
    }

    static Stroke plain(Segment line) {
        return new Stroke(line, 1, SOLID, 0);
    }

    static boolean inWindow(Pixel pixel) {
        return Math.min(pixel.x(), pixel.y()) >= 0 && Math.max(pixel.x(), pixel.y()) <= EDGE;
    }

    Input input() {
        return Input.of(line.x0(), line.y0(), line.x1(), line.y1(), width, pattern, rgb);
    }

    boolean solid() {
        return pattern.indexOf('0') < 0;
    }

    boolean on(int step) {
        return pattern.charAt(Math.floorMod(step, pattern.length())) == '1';
    }

    /** Whether it keeps so far from the window's edges that no mistake in clipping can show. */
    boolean clear() {
        return IntStream.of(line.x0(), line.y0(), line.x1(), line.y1())
                .allMatch(each -> each > width && each < EDGE - width);
    }

    /** The offset of a span's first pixel from the thin line. */
    int lowest() {
        return -(width - 1) / 2;
    }

    Pixel beside(Pixel middle, int offset) {
        return line.steep() ? new Pixel(middle.x() + offset, middle.y()) : new Pixel(middle.x(), middle.y() + offset);
    }

    /** The pixels that one step covers in the window. */
    List<Pixel> span(Pixel middle) {
        List<Pixel> span = new ArrayList<>(width);
        for (int offset = lowest(); offset < lowest() + width; offset++) {
            Pixel pixel = beside(middle, offset);
            if (inWindow(pixel)) {
                span.add(pixel);
            }
        }
        return span;
    }

    @Override
    public String toString() {
        List<String> style = new ArrayList<>();
        if (width > 1) {
            style.add("width " + width);
        }
        if (!pattern.equals(SOLID)) {
            style.add("pattern " + pattern);
        }
        if (rgb != 0) {
            style.add("colour #%06X".formatted(rgb));
        }
        return line + (style.isEmpty() ? "" : " with " + String.join(" and ", style));
    }
}
