package org.rastergrade.output.page;

import java.util.BitSet;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.output.text.Cell;
import org.rastergrade.output.text.Viewport;

/** A whole shape in miniature, with the part that the figure shows. */
public record Overview(Figure figure) {
    public static final int SIZE = 80;

    private double scale() {
        return Math.min(1, (double) SIZE / Math.max(figure.whole.width(), figure.whole.height()));
    }

    private int across(int x) {
        return (int) ((x - figure.whole.left()) * scale());
    }

    private int down(int y) {
        return (int) ((figure.whole.top() - y) * scale());
    }

    public String viewBox() {
        return "-1 -1 " + (across(figure.whole.right()) + 3) + " " + (down(figure.whole.bottom()) + 3);
    }

    /** The pixels that are right, or those that are wrong, as runs of dots. */
    public String dots(boolean wrong) {
        Observation observation = figure.observation;
        BitSet on = new BitSet();
        int stride = SIZE + 1;
        Stream.concat(observation.expected().pixels().stream(), observation.drawn().pixels().stream())
                .filter(pixel -> figure.whole.contains(pixel)
                        && Cell.of(observation, pixel).wrong() == wrong)
                .forEach(pixel -> on.set(down(pixel.y()) * stride + across(pixel.x())));
        StringBuilder path = new StringBuilder();
        for (int from = on.nextSetBit(0); from >= 0; from = on.nextSetBit(on.nextClearBit(from))) {
            path.append('M')
                    .append(from % stride)
                    .append(' ')
                    .append(from / stride)
                    .append(".5h")
                    .append(on.nextClearBit(from) - from);
        }
        return path.toString();
    }

    public String frame() {
        Viewport view = figure.view;
        return "M" + across(view.left()) + " " + down(view.top()) + "H" + (across(view.right()) + 1) + "V"
                + (down(view.bottom()) + 1) + "H" + across(view.left()) + "z";
    }
}
