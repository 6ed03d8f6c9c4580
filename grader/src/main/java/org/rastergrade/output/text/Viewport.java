package org.rastergrade.output.text;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Step;
import org.rastergrade.algorithm.Walk;
import org.rastergrade.trace.Pixel;

/** A rectangle of pixels, with both edges included. */
public record Viewport(int left, int bottom, int right, int top) {
    /** Stray pixels this near to the shape are shown with it. */
    private static final int REACH = 6;

    /** The expected shape with its backdrop, and what was drawn near it. */
    public static Viewport whole(Observation observation) {
        List<Pixel> expected = new ArrayList<>(observation.expected().pixels());
        expected.addAll(observation.backdrop().pixels());
        List<Pixel> drawn = observation.drawn().pixels().stream()
                .filter(pixel ->
                        Math.max(Math.abs((long) pixel.x()), Math.abs((long) pixel.y())) < Integer.MAX_VALUE / 4)
                .toList();
        Viewport shape = around(
                !expected.isEmpty() ? expected : !drawn.isEmpty() ? drawn.subList(0, 1) : List.of(new Pixel(0, 0)));
        Viewport near = shape.grown(REACH);
        List<Pixel> shown =
                new ArrayList<>(List.of(new Pixel(shape.left, shape.bottom), new Pixel(shape.right, shape.top)));
        drawn.stream().filter(near::contains).forEach(shown::add);
        return around(shown).grown(1);
    }

    private static Viewport around(List<Pixel> pixels) {
        IntSummaryStatistics xs = pixels.stream().mapToInt(Pixel::x).summaryStatistics();
        IntSummaryStatistics ys = pixels.stream().mapToInt(Pixel::y).summaryStatistics();
        return new Viewport(xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax());
    }

    private Viewport grown(int by) {
        return new Viewport(left - by, bottom - by, right + by, top + by);
    }

    /** At most so many pixels of this, around the first difference. */
    public Viewport cropped(Observation observation, int maxWidth, int maxHeight) {
        if (width() <= maxWidth && height() <= maxHeight) {
            return this;
        }
        Pixel focus = focus(observation);
        int newLeft = Math.max(left, Math.min(focus.x() - maxWidth / 2, right - maxWidth + 1));
        int newBottom = Math.max(bottom, Math.min(focus.y() - maxHeight / 2, top - maxHeight + 1));
        return new Viewport(
                newLeft, newBottom, Math.min(right, newLeft + maxWidth - 1), Math.min(top, newBottom + maxHeight - 1));
    }

    private Pixel focus(Observation observation) {
        Walk walk = observation.walk();
        return Stream.of(
                        observation.problem().reference().pixels(),
                        observation.expected().pixels(),
                        observation.trace().pixels())
                .flatMap(List::stream)
                .filter(pixel -> contains(pixel) && Cell.of(observation, pixel).wrong())
                .findFirst()
                .or(() -> walk.step(walk.firstDifference(observation.trace()).orElse(0))
                        .map(Step::from)
                        .filter(this::contains))
                .or(() -> observation.expected().pixels().stream().findFirst())
                .orElse(new Pixel(left, bottom));
    }

    public int width() {
        return right - left + 1;
    }

    public int height() {
        return top - bottom + 1;
    }

    /** The length of the longest number under a column. */
    public int columnDigits() {
        return digits(left, right);
    }

    /** The length of the longest number beside a row. */
    public int rowDigits() {
        return digits(bottom, top);
    }

    private static int digits(int first, int last) {
        return Math.max(Integer.toString(first).length(), Integer.toString(last).length());
    }

    public long countOutside(List<Pixel> pixels) {
        return pixels.stream().filter(pixel -> !contains(pixel)).count();
    }

    public boolean contains(Pixel pixel) {
        return pixel.x() >= left && pixel.x() <= right && pixel.y() >= bottom && pixel.y() <= top;
    }

    /** Which coordinates get a label: every one, or every second, fifth or tenth, so that there are at most {@code room}. */
    public static int labelStep(int span, int room) {
        return span <= room ? 1 : span <= 2 * room ? 2 : span <= 5 * room ? 5 : 10;
    }
}
