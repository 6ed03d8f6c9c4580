package org.rastergrade.family.ellipse;

import static org.rastergrade.family.ellipse.DdaEllipseMistakes.BOTH_LATE;
import static org.rastergrade.family.ellipse.DdaEllipseMistakes.CUT_BETWEEN;
import static org.rastergrade.family.ellipse.DdaEllipseMistakes.END_LOST;
import static org.rastergrade.family.ellipse.DdaEllipseMistakes.EXCHANGED;
import static org.rastergrade.family.ellipse.DdaEllipseMistakes.FIRST_EXCHANGED;
import static org.rastergrade.family.ellipse.DdaEllipseMistakes.FIRST_LATE;
import static org.rastergrade.family.ellipse.DdaEllipseMistakes.FRACTION_KEPT;
import static org.rastergrade.family.ellipse.DdaEllipseMistakes.NEEDS_RADIUS;
import static org.rastergrade.family.ellipse.DdaEllipseMistakes.NO_SWITCH;
import static org.rastergrade.family.ellipse.DdaEllipseMistakes.ONE_MORE;
import static org.rastergrade.family.ellipse.DdaEllipseMistakes.ONE_REGION;
import static org.rastergrade.family.ellipse.DdaEllipseMistakes.ONE_SIDE;
import static org.rastergrade.family.ellipse.DdaEllipseMistakes.ROUNDED_STATE;
import static org.rastergrade.family.ellipse.DdaEllipseMistakes.SAME_SLOPE;
import static org.rastergrade.family.ellipse.DdaEllipseMistakes.SECOND_EXCHANGED;
import static org.rastergrade.family.ellipse.DdaEllipseMistakes.SECOND_LATE;
import static org.rastergrade.family.ellipse.DdaEllipseMistakes.SECOND_SIGN;
import static org.rastergrade.family.ellipse.DdaEllipseMistakes.START_LOST;
import static org.rastergrade.family.ellipse.DdaEllipseMistakes.SWITCH_AT_DIAGONAL;
import static org.rastergrade.family.ellipse.DdaEllipseMistakes.SWITCH_EXCHANGED;
import static org.rastergrade.family.ellipse.DdaEllipseMistakes.UNMOVED;
import static org.rastergrade.family.ellipse.DdaEllipseMistakes.UNSQUARED;
import static org.rastergrade.family.ellipse.DdaEllipseMistakes.WHOLE_RATIO;
import static org.rastergrade.family.ellipse.DdaEllipseMistakes.WHOLE_SLOPE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Nearest;
import org.rastergrade.family.rounding.RoundedPoints;
import org.rastergrade.listing.FlatEllipse;
import org.rastergrade.proof.PictureModel;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/** The DDA ellipse with any mixture of mistakes. Where rounding errors decide a pixel, it follows the drawing. */
record FlawedDdaEllipse(Ellipse ellipse, List<Mistake> mistakes, Picture drawn) {
    static final PictureModel MODEL = new PictureModel(
            DdaEllipseMistakes.MODELLED,
            (input, mistakes, drawn) -> new FlawedDdaEllipse(Ellipse.of(input), mistakes, drawn).paint());

    private static final int[] LEANINGS = {0, 1, -1};
    private static final double MIN_SLACK = 1e-4;
    private static final double MAX_SLACK = 0.2;

    /** A wrong course is followed for at most this many times the steps of the right one. */
    private static final int MAX_OVERSHOOT = 8;

    /** The number of points in region 1, and the y that region 2 starts from. */
    private record Handover(int columns, double y) {}

    private record QuadrantPoint(double x, double y) {}

    /** The row from which region 2 of the right ellipse starts. */
    static long switchRow(Ellipse ellipse) {
        List<QuadrantPoint> first = new FlawedDdaEllipse(ellipse, List.of(), Picture.of(List.of())).firstRegion(0);
        return Math.round(first.get(first.size() - 1).y());
    }

    /** Rounding errors may tip the region test and the rounding of y between the regions, so both are tried each way. */
    private Picture paint() {
        if (ellipse.rx() == 0 || ellipse.ry() == 0) {
            return straightLine();
        }
        Set<Handover> seen = new HashSet<>();
        List<Supplier<Picture>> pictures = new ArrayList<>();
        for (int test : LEANINGS) {
            List<QuadrantPoint> first = firstRegion(test * slack());
            for (int rounding : LEANINGS) {
                double y = betweenRegions(first.get(first.size() - 1).y(), rounding * slack());
                if (seen.add(new Handover(first.size(), y))) {
                    pictures.add(() -> mirrored(withSecondRegion(first, y)));
                }
            }
        }
        return pictures.size() == 1 ? pictures.get(0).get() : Nearest.picture(drawn, pictures);
    }

    private Picture straightLine() {
        if (has(NEEDS_RADIUS)) {
            return Picture.of(List.of());
        }
        return Picture.drawnBy(out -> FlatEllipse.draw(centre().x(), centre().y(), ellipse.rx(), ellipse.ry(), out));
    }

    /** A float loses up to half a unit in its last place at each step, and a flat ellipse magnifies the loss. */
    private double slack() {
        int longer = Math.max(ellipse.rx(), ellipse.ry());
        double drift = (double) Math.ulp((float) longer) * longer * longer / Math.min(ellipse.rx(), ellipse.ry());
        float farthest = Math.max(Math.abs(ellipse.cx()), Math.abs(ellipse.cy()));
        return Math.min(MAX_SLACK, MIN_SLACK + drift + Math.ulp(farthest));
    }

    private List<QuadrantPoint> firstRegion(double leaning) {
        double y = ellipse.ry();
        List<QuadrantPoint> points = new ArrayList<>(List.of(new QuadrantPoint(0, y)));
        for (int x = 0; y > 0 && inFirstRegion(x, y + leaning) && x < stepLimit(); x++) {
            int lead = has(FIRST_LATE) || has(BOTH_LATE) ? x + 1 : x;
            y = stored(y - increment(ellipse.ry(), ellipse.rx(), has(FIRST_EXCHANGED), lead, y));
            points.add(new QuadrantPoint(x + 1, y));
        }
        return points;
    }

    private boolean inFirstRegion(int x, double y) {
        if (has(NO_SWITCH)) {
            return x < ellipse.rx() || x < lastDrawnColumn();
        }
        if (has(SWITCH_AT_DIAGONAL)) {
            return x < y;
        }
        return has(SWITCH_EXCHANGED) ? ellipse.rx2() * x < ellipse.ry2() * y : ellipse.ry2() * x < ellipse.rx2() * y;
    }

    private int lastDrawnColumn() {
        return drawn.isEmpty() ? 0 : drawn.pixels().get(drawn.size() - 1).x() - centre().x();
    }

    private double betweenRegions(double y, double leaning) {
        return has(FRACTION_KEPT) ? y : Math.floor(y + leaning + (has(CUT_BETWEEN) ? 0 : 0.5));
    }

    private List<QuadrantPoint> withSecondRegion(List<QuadrantPoint> first, double top) {
        List<QuadrantPoint> points = new ArrayList<>(first);
        if (has(ONE_REGION) || has(NO_SWITCH)) {
            return points;
        }
        double x = first.size() - 1;
        for (double y = Math.min(top, stepLimit()); y > 0 || (y == 0 && has(ONE_MORE)); y--) {
            double lead = has(SECOND_LATE) || has(BOTH_LATE) ? y - 1 : y;
            double change = increment(ellipse.rx(), ellipse.ry(), has(SECOND_EXCHANGED), lead, x);
            change = has(SAME_SLOPE) ? 1 / change : change;
            x = stored(has(SECOND_SIGN) ? x - change : x + change);
            points.add(new QuadrantPoint(x, y - 1));
        }
        return points;
    }

    /** The square of one radius times the leading coordinate, over the square of the other times the other coordinate. */
    private double increment(double radius, double otherRadius, boolean exchanged, double lead, double other) {
        double above = exchanged || has(EXCHANGED) ? otherRadius : radius;
        double below = exchanged || has(EXCHANGED) ? radius : otherRadius;
        if (!has(UNSQUARED)) {
            above *= above;
            below *= below;
        }
        double increment = has(WHOLE_RATIO) ? Math.floor(above / below) * lead / other : above * lead / (below * other);
        return has(WHOLE_SLOPE) ? Math.floor(increment) : increment;
    }

    private double stored(double value) {
        return has(ROUNDED_STATE) ? Math.floor(value + 0.5) : value;
    }

    private Picture mirrored(List<QuadrantPoint> quadrant) {
        RoundedPoints points = new RoundedPoints(mistakes, centre(), slack(), drawn);
        int end = quadrant.size() - (has(END_LOST) ? 1 : 0);
        for (QuadrantPoint point : quadrant.subList(Math.min(end, has(START_LOST) ? 1 : 0), end)) {
            points.require(point.x(), point.y());
            points.require(point.x(), -point.y());
            if (!has(ONE_SIDE)) {
                points.require(-point.x(), point.y());
                points.require(-point.x(), -point.y());
            }
        }
        return points.picture();
    }

    private int stepLimit() {
        return MAX_OVERSHOOT * (ellipse.rx() + ellipse.ry());
    }

    private Pixel centre() {
        return has(UNMOVED) ? new Pixel(0, 0) : new Pixel(ellipse.cx(), ellipse.cy());
    }

    private boolean has(Mistake mistake) {
        return mistakes.contains(mistake);
    }
}
