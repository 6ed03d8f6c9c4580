package org.rastergrade.family.styled;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Field;
import org.rastergrade.algorithm.Input;
import org.rastergrade.family.line.Segment;
import org.rastergrade.spi.StyledLineRasterizer;
import org.rastergrade.trace.Pixel;

/** A line and its style. */
record Stroke(Segment line, int width, String pattern, int rgb) {
    static final String SOLID = "1";
    /** The greatest coordinate in the window. */
    static final int EDGE = StyledLineRasterizer.WINDOW_SIZE - 1;

    private static final int MAX_WIDTH = 50;

    static final Field FROM = Field.point("from");
    static final Field TO = Field.point("to").after(FROM);
    static final Field WIDTH = Field.whole("width", 1, MAX_WIDTH).orElse(1).after(TO);
    static final Field PATTERN =
            Field.of("pattern", Field.Type.TEXT).orElse(SOLID).after(WIDTH);
    static final Field COLOR = Field.whole("color", 0, 0xFFFFFF).orElse(0).after(PATTERN);

    static Stroke of(Input input) {
        return new Stroke(Segment.of(input), input.whole(WIDTH), input.text(PATTERN), input.whole(COLOR));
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
