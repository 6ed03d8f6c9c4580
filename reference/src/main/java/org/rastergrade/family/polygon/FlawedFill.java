package org.rastergrade.family.polygon;

import static org.rastergrade.family.polygon.FillMistakes.BOTH_ENDS;
import static org.rastergrade.family.polygon.FillMistakes.EARLY;
import static org.rastergrade.family.polygon.FillMistakes.FIRST_SPAN;
import static org.rastergrade.family.polygon.FillMistakes.FLOORED;
import static org.rastergrade.family.polygon.FillMistakes.HALF_PIXEL;
import static org.rastergrade.family.polygon.FillMistakes.HALF_ROW;
import static org.rastergrade.family.polygon.FillMistakes.INVERTED_SLOPE;
import static org.rastergrade.family.polygon.FillMistakes.LEFT_EXCLUDED;
import static org.rastergrade.family.polygon.FillMistakes.LEFT_FLOORED;
import static org.rastergrade.family.polygon.FillMistakes.LEFT_TRUNCATED;
import static org.rastergrade.family.polygon.FillMistakes.MERGED;
import static org.rastergrade.family.polygon.FillMistakes.NEITHER_END;
import static org.rastergrade.family.polygon.FillMistakes.NONZERO;
import static org.rastergrade.family.polygon.FillMistakes.NO_FIRST_ROW;
import static org.rastergrade.family.polygon.FillMistakes.NO_LAST_ROW;
import static org.rastergrade.family.polygon.FillMistakes.ONE_FEWER;
import static org.rastergrade.family.polygon.FillMistakes.ONE_MORE;
import static org.rastergrade.family.polygon.FillMistakes.ONE_SPAN;
import static org.rastergrade.family.polygon.FillMistakes.OPEN;
import static org.rastergrade.family.polygon.FillMistakes.OUTLINED;
import static org.rastergrade.family.polygon.FillMistakes.RIGHT_EXCLUDED;
import static org.rastergrade.family.polygon.FillMistakes.RIGHT_FLOORED;
import static org.rastergrade.family.polygon.FillMistakes.RIGHT_INCLUDED;
import static org.rastergrade.family.polygon.FillMistakes.RIGHT_TRUNCATED;
import static org.rastergrade.family.polygon.FillMistakes.ROUNDED;
import static org.rastergrade.family.polygon.FillMistakes.TRUNCATED;
import static org.rastergrade.family.polygon.FillMistakes.UNSORTED;
import static org.rastergrade.family.polygon.FillMistakes.UNSORTED_TABLE;
import static org.rastergrade.family.polygon.FillMistakes.UPPER_END;
import static org.rastergrade.family.polygon.FillMistakes.WHOLE_CROSSING;
import static org.rastergrade.family.polygon.FillMistakes.WHOLE_CROSSING_BACK;
import static org.rastergrade.family.polygon.FillMistakes.WHOLE_CROSSING_UP;
import static org.rastergrade.family.polygon.FillMistakes.WHOLE_SHARE;
import static org.rastergrade.family.polygon.FillMistakes.WHOLE_SLOPE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.family.rounding.RoundedPoints;
import org.rastergrade.proof.PictureModel;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/** The scan-line fill with any mixture of mistakes. Where rounding errors decide a pixel, it follows the drawing. */
record FlawedFill(Polygon polygon, boolean rightEnd, List<Mistake> mistakes, Picture drawn) {
    private static final double TIE_SLACK = 1e-4;

    static PictureModel model(boolean rightEnd) {
        return new PictureModel(FillMistakes.modelled(rightEnd), new PictureModel.Painter() {
            @Override
            public Picture paint(Input input, List<Mistake> mistakes, Picture drawn) {
                return Picture.drawnBy(new FlawedFill(Polygon.of(input), rightEnd, mistakes, drawn)::fill);
            }

            /** A program that takes crossings in pairs may throw when one is left over. */
            @Override
            public boolean mayEnd(Input input, List<Mistake> mistakes, Ending ending) {
                return ending.detail().contains("Index")
                        && new FlawedFill(Polygon.of(input), rightEnd, mistakes, Picture.of(List.of())).hasOddRow();
            }
        });
    }

    /** {@code error} is how far real arithmetic may have moved x. */
    private record Crossing(double x, double error, int direction) {}

    private void fill(Plotter out) {
        List<PolygonEdge> edges = edges();
        IntSummaryStatistics rows = polygon.ys();
        int top = rows.getMax() - (has(NO_LAST_ROW) ? 2 : 0);
        for (int y = rows.getMin() + (has(NO_FIRST_ROW) ? 1 : 0); y <= top; y++) {
            List<Crossing> crossings = crossings(edges, y);
            int count = has(FIRST_SPAN) ? Math.min(2, crossings.size()) : crossings.size();
            int winding = 0;
            for (int i = 0; i + 1 < count; i++) {
                winding += crossings.get(i).direction();
                if (has(ONE_SPAN) || (has(NONZERO) ? winding != 0 : i % 2 == 0)) {
                    fillSpan(crossings.get(i), crossings.get(i + 1), y, out);
                }
            }
        }
        if (has(OUTLINED)) {
            polygon.edges().forEach(edge -> drawEdge(edge, out));
        }
    }

    private boolean hasOddRow() {
        List<PolygonEdge> edges = edges();
        return polygon.vertices().stream()
                .anyMatch(vertex -> crossings(edges, vertex.y()).size() % 2 == 1);
    }

    private List<PolygonEdge> edges() {
        List<PolygonEdge> edges =
                new ArrayList<>(polygon.edges().subList(0, polygon.vertices().size() - (has(OPEN) ? 1 : 0)));
        if (has(UNSORTED_TABLE)) {
            edges.sort(Comparator.comparingInt(edge -> edge.lower().y()));
        }
        return edges;
    }

    private List<Crossing> crossings(List<PolygonEdge> edges, int y) {
        int skippedBelow = has(UPPER_END) || has(NEITHER_END) ? 1 : 0;
        int skippedAbove = has(UPPER_END) || has(BOTH_ENDS) ? 0 : 1;
        List<Crossing> crossings = new ArrayList<>();
        for (PolygonEdge edge : edges) {
            if (edge.dy() != 0
                    && y >= edge.lower().y() + skippedBelow
                    && y <= edge.upper().y() - skippedAbove) {
                double x = crossing(edge, y) - (has(HALF_PIXEL) ? 0.5 : 0);
                if (!has(MERGED) || crossings.stream().noneMatch(other -> other.x() == x)) {
                    crossings.add(new Crossing(x, drawn.isEmpty() ? 0 : edge.floatError(y), Integer.signum(edge.dy())));
                }
            }
        }
        if (!has(UNSORTED) && !has(UNSORTED_TABLE)) {
            crossings.sort(Comparator.comparingDouble(Crossing::x));
        }
        return crossings;
    }

    private double crossing(PolygonEdge edge, int y) {
        if (has(WHOLE_SHARE)) {
            return y == edge.to().y() ? edge.to().x() : edge.from().x();
        }
        Pixel start = edge.lower();
        if (has(WHOLE_CROSSING) || has(WHOLE_CROSSING_BACK)) {
            start = has(WHOLE_CROSSING) ? edge.from() : edge.to();
        }
        double rows = y - start.y() + (has(EARLY) ? 1 : 0) + (has(HALF_ROW) || has(HALF_PIXEL) ? 0.5 : 0);
        boolean inverted = has(INVERTED_SLOPE) && edge.slanted();
        int above = inverted ? edge.dy() : edge.dx();
        int below = inverted ? edge.dx() : edge.dy();
        int wholeSlope = above / below;
        double run = has(WHOLE_SLOPE) ? rows * wholeSlope : rows * above / below;
        boolean whole = has(WHOLE_CROSSING) || has(WHOLE_CROSSING_BACK) || has(WHOLE_CROSSING_UP);
        return start.x() + (whole ? (int) run : run);
    }

    private void fillSpan(Crossing left, Crossing right, int y, Plotter out) {
        // Rounding errors may also put two equal crossings in either order.
        double error = left.x() == right.x() ? left.error() + right.error() : 0;
        int surelyFrom = firstPixel(left.x() + left.error());
        int surelyTo = lastPixel(right.x() - right.error());
        int last = lastPixel(right.x() + right.error() + error);
        for (int x = firstPixel(left.x() - left.error() - error); x <= last; x++) {
            if ((surelyFrom <= x && x <= surelyTo) || drawn.contains(x, y)) {
                out.plot(x, y);
            }
        }
    }

    private int firstPixel(double left) {
        return has(LEFT_EXCLUDED) ? (int) Math.floor(left) + 1 : whole(left, has(LEFT_TRUNCATED), has(LEFT_FLOORED));
    }

    private int lastPixel(double right) {
        if (has(RIGHT_INCLUDED)) {
            return (int) Math.floor(right);
        }
        if (rightEnd && !has(RIGHT_EXCLUDED) && !has(ONE_MORE)) {
            return whole(right, has(RIGHT_TRUNCATED), !has(ROUNDED)) - (has(ONE_FEWER) ? 1 : 0);
        }
        int end = whole(right, has(RIGHT_TRUNCATED), has(RIGHT_FLOORED));
        return has(ONE_MORE) ? end : end - (has(ONE_FEWER) ? 2 : 1);
    }

    private int whole(double x, boolean truncated, boolean floored) {
        if (truncated || has(TRUNCATED)) {
            return (int) x;
        }
        if (floored || has(FLOORED)) {
            return (int) Math.floor(x);
        }
        return (int) (has(ROUNDED) ? Math.round(x) : Math.ceil(x));
    }

    private void drawEdge(PolygonEdge edge, Plotter out) {
        RoundedPoints points = new RoundedPoints(List.of(), edge.from(), TIE_SLACK, drawn);
        int steps = Math.max(1, Math.max(Math.abs(edge.dx()), Math.abs(edge.dy())));
        for (int step = 0; step <= steps; step++) {
            points.require((double) step * edge.dx() / steps, (double) step * edge.dy() / steps);
        }
        points.picture().pixels().forEach(pixel -> out.plot(pixel.x(), pixel.y()));
    }

    private boolean has(Mistake mistake) {
        return mistakes.contains(mistake);
    }
}
