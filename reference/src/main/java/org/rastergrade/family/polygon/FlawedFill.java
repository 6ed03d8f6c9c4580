package org.rastergrade.family.polygon;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rastergrade.flaw.Flaw;
import org.rastergrade.flaw.FlawModel;
import org.rastergrade.spi.Plotter;
import org.rastergrade.spi.PolygonRasterizer;
import org.rastergrade.trace.Pixel;

/** The scan-line fill with any mixture of flaws. */
record FlawedFill(List<Flaw> flaws) implements PolygonRasterizer {
    static final FlawModel MODEL = new FlawModel(FillFlaws.ALL, FlawedFill::new);

    private record Crossing(double x, int direction) {}

    @Override
    public void fillPolygon(int[] xs, int[] ys, Plotter out) {
        Outline outline = Outline.of(xs, ys);
        List<Edge> edges = outline.edges().subList(0, xs.length - (has(FillFlaws.OPEN) ? 1 : 0));
        int bottom = outline.ys().getMin() + (has(FillFlaws.NO_FIRST_ROW) ? 1 : 0);
        int top = outline.ys().getMax() - (has(FillFlaws.NO_LAST_ROW) ? 2 : 0);
        for (int y = has(FillFlaws.CLIPPED) ? Math.max(0, bottom) : bottom; y <= top; y++) {
            List<Crossing> crossings = crossings(edges, y);
            int count = has(FillFlaws.FIRST_SPAN) ? Math.min(2, crossings.size()) : crossings.size();
            int winding = 0;
            for (int i = 0; i + 1 < count; i++) {
                winding += crossings.get(i).direction();
                if (has(FillFlaws.ONE_SPAN) || (has(FillFlaws.NONZERO) ? winding != 0 : i % 2 == 0)) {
                    span(crossings.get(i).x(), crossings.get(i + 1).x(), y, out);
                }
            }
        }
    }

    private List<Crossing> crossings(List<Edge> edges, int y) {
        int low = has(FillFlaws.UPPER_END) || has(FillFlaws.NEITHER_END) ? 1 : 0;
        int high = has(FillFlaws.UPPER_END) || has(FillFlaws.BOTH_ENDS) ? 0 : 1;
        List<Crossing> crossings = new ArrayList<>();
        for (Edge edge : edges) {
            if (edge.dy() != 0
                    && y >= edge.lower().y() + low
                    && y <= edge.upper().y() - high) {
                double x = crossing(edge, y);
                if (!has(FillFlaws.MERGED) || crossings.stream().noneMatch(other -> other.x() == x)) {
                    crossings.add(new Crossing(x, Integer.signum(edge.dy())));
                }
            }
        }
        if (!has(FillFlaws.UNSORTED)) {
            crossings.sort(Comparator.comparingDouble(Crossing::x));
        }
        return crossings;
    }

    private double crossing(Edge edge, int y) {
        if (has(FillFlaws.WHOLE_SHARE)) {
            return y == edge.to().y() ? edge.to().x() : edge.from().x();
        }
        double row = y + (has(FillFlaws.EARLY) ? 1 : has(FillFlaws.HALF_ROW) || has(FillFlaws.HALF_PIXEL) ? 0.5 : 0);
        Pixel start = has(FillFlaws.WHOLE_CROSSING) ? edge.from() : edge.lower();
        double rows = row - start.y();
        int wholeSlope = edge.dx() / edge.dy();
        double run = has(FillFlaws.WHOLE_SLOPE)
                ? rows * wholeSlope
                : has(FillFlaws.INVERTED_SLOPE) && edge.slanted()
                        ? rows * edge.dy() / edge.dx()
                        : rows * edge.dx() / edge.dy();
        boolean whole = has(FillFlaws.WHOLE_CROSSING) || has(FillFlaws.WHOLE_CROSSING_UPWARD);
        return start.x() + (whole ? (int) run : run) - (has(FillFlaws.HALF_PIXEL) ? 0.5 : 0);
    }

    private void span(double left, double right, int y, Plotter out) {
        int first =
                has(FillFlaws.LEFT_EXCLUDED) ? (int) Math.floor(left) + 1 : whole(left, has(FillFlaws.LEFT_FLOORED));
        int end = has(FillFlaws.RIGHT_INCLUDED)
                ? (int) Math.floor(right) + 1
                : whole(right, has(FillFlaws.RIGHT_FLOORED));
        end += has(FillFlaws.ONE_MORE) ? 1 : has(FillFlaws.ONE_FEWER) ? -1 : 0;
        for (int x = has(FillFlaws.CLIPPED) ? Math.max(0, first) : first; x < end; x++) {
            out.plot(x, y);
        }
    }

    private int whole(double x, boolean down) {
        return (int)
                (has(FillFlaws.TRUNCATED)
                        ? x
                        : has(FillFlaws.ROUNDED)
                                ? Math.floor(x + 0.5)
                                : down || has(FillFlaws.FLOORED) ? Math.floor(x) : Math.ceil(x));
    }

    private boolean has(Flaw flaw) {
        return flaws.contains(flaw);
    }
}
