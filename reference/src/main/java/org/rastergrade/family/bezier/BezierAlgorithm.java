package org.rastergrade.family.bezier;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Drawing;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.MistakeSize;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Restriction;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.listing.BezierCurve;
import org.rastergrade.listing.BresenhamLine;
import org.rastergrade.listing.Polyline;
import org.rastergrade.proof.PaintedAlgorithm;
import org.rastergrade.proof.PictureModel;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/** A Bezier curve. Programs step and join in many ways, so a drawing is judged by its distance from the curve, both ways. */
public record BezierAlgorithm() implements PaintedAlgorithm {
    /** A pixel that was found by a cast may be √2 from the curve. */
    private static final double REACH = 1.5;

    private static final int SAMPLES_PER_PIXEL = 4;
    private static final int WIDEST_GAP = 4;
    private static final int END_REACH = 6;

    /** Leaves room for 10,000 values of t, each with its powers and factorials. */
    private static final int SIZE = 1_500;

    private static final Mistake NO_BINOMIALS = Mistake.slip(
            "wrong-coefficient",
            "the weights lack their binomial coefficients",
            "At every t, the weights of the control points must add up to 1.");
    private static final Mistake ONE_DEGREE_UP =
            NO_BINOMIALS.or("the number of control points is taken for the degree");
    private static final Mistake SECOND_LACKS =
            NO_BINOMIALS.or("the weight of the second control point lacks its coefficient");
    private static final Mistake LAST_BUT_ONE_LACKS =
            NO_BINOMIALS.or("the weight of the last control point but one lacks its coefficient");
    private static final Mistake WHOLE_SUM = Mistake.slip(
            "truncation",
            "each term of the sum loses its fraction",
            "Add the terms up as real numbers, and round only the point that you plot.");
    private static final Mistake END_MISSING = Mistake.slip(
            "endpoint-missing",
            "an end of the curve is left out",
            "Adding up a step such as 0.01 may never give exactly 1: count the steps in an int.");
    private static final Mistake END_PIXEL_MISSING =
            END_MISSING.or("the pixel at an end of the curve is left out").sized(MistakeSize.EDGE);
    private static final Mistake GAPS =
            Mistake.slip("gaps", "the curve has gaps", "Take smaller steps of t, or join the points by lines.");
    private static final Mistake CONTROLS_DRAWN = Mistake.edge(
            "control-polygon", "the control points or their polygon are drawn too", "Plot only the curve.");
    private static final Mistake FIXED_DEGREE = Mistake.gap(
            "fixed-degree",
            "only some numbers of control points are handled",
            "The degree is one less than the number of control points, whatever that is.");
    private static final Mistake POINT =
            Mistake.edge("single-vertex", "a single control point is not handled", "Its curve is that one pixel.");

    private static final PictureModel MODEL = new PictureModel(
            List.of(NO_BINOMIALS, ONE_DEGREE_UP, SECOND_LACKS, LAST_BUT_ONE_LACKS, WHOLE_SUM), BezierAlgorithm::paint);

    @Override
    public String id() {
        return "bezier-curve";
    }

    @Override
    public Shape shape() {
        return new BezierShape();
    }

    @Override
    public Object solution() {
        return new BezierCurve();
    }

    @Override
    public Map<String, Object> variants() {
        return Map.of(
                "a thousand dots, by a cast", dots(1000, 1000), "twenty joined lines", (Drawing) BezierAlgorithm::join);
    }

    private static Drawing dots(int steps, int last) {
        return (input, out) -> {
            for (int step = 0; step <= last; step++) {
                double t = (double) step / steps;
                out.plot(
                        (int) BezierCurve.at(t, BezierShape.xs(input)), (int) BezierCurve.at(t, BezierShape.ys(input)));
            }
        };
    }

    private static void join(Input input, Plotter out) {
        int[] xs = BezierShape.xs(input);
        int[] ys = BezierShape.ys(input);
        int lines = Math.max(20, pace(input) / 4);
        for (double line = 0; line < lines; line++) {
            new BresenhamLine()
                    .drawLine(
                            (int) Math.round(BezierCurve.at(line / lines, xs)),
                            (int) Math.round(BezierCurve.at(line / lines, ys)),
                            (int) Math.round(BezierCurve.at((line + 1) / lines, xs)),
                            (int) Math.round(BezierCurve.at((line + 1) / lines, ys)),
                            out);
        }
    }

    @Override
    public List<Restriction> restrictions() {
        List<Restriction> all = new ArrayList<>(List.of(
                new Restriction.OnInputs(POINT, input -> BezierShape.xs(input).length == 1),
                new Restriction.MissingPart(END_PIXEL_MISSING, (seen, pixel) -> isNearAnEnd(seen.input(), pixel, 0)),
                new Restriction.MissingPart(END_MISSING, (seen, pixel) -> isNearAnEnd(seen.input(), pixel, END_REACH)),
                new Restriction.ExtraPart(
                        CONTROLS_DRAWN,
                        (seen, pixel) ->
                                controlPolygon(seen.input()).stream().anyMatch(each -> each.distance(pixel) <= 1)),
                new Restriction.MissingPart(
                        GAPS,
                        (seen, pixel) -> seen.drawn().pixels().stream()
                                .anyMatch(each -> each.distance(pixel) <= WIDEST_GAP
                                        && seen.expected().contains(each)))));
        all.add(new Restriction.OnInputs(FIXED_DEGREE, input -> BezierShape.xs(input).length > 4));
        all.add(new Restriction.OnInputs(FIXED_DEGREE, input -> BezierShape.xs(input).length < 4));
        return all;
    }

    @Override
    public List<WrongProgram> wrongPrograms() {
        List<WrongProgram> programs = new ArrayList<>(MODEL.wrongPrograms());
        programs.add(END_MISSING.in(dots(100, 99)));
        programs.add(FIXED_DEGREE.in((Drawing) (input, out) ->
                dots(1000, BezierShape.xs(input).length == 4 ? 1000 : -1).draw(input, out)));
        return programs;
    }

    private static boolean isNearAnEnd(Input input, Pixel pixel, int reach) {
        List<Pixel> points = input.points(BezierShape.POINTS);
        return Math.min(
                        points.get(0).distance(pixel),
                        points.get(points.size() - 1).distance(pixel))
                <= reach;
    }

    private static List<Pixel> controlPolygon(Input input) {
        return Picture.drawnBy(out -> {
                    new Polyline().drawLines(BezierShape.xs(input), BezierShape.ys(input), out);
                })
                .pixels();
    }

    @Override
    public PictureModel model() {
        return MODEL;
    }

    @Override
    public int size(Problem problem) {
        return SIZE + problem.reference().plotCount();
    }

    /** The most pixels that the curve could cover, were it always at its fastest. */
    private static int pace(Input input) {
        List<Pixel> points = input.points(BezierShape.POINTS);
        return (points.size() - 1)
                * IntStream.range(1, points.size())
                        .map(i -> (int) points.get(i - 1).distance(points.get(i)))
                        .max()
                        .orElse(0);
    }

    /** The drawn pixels that are near the curve, its two ends, and its own pixels wherever the drawing is not near. */
    private static Picture paint(Input input, List<Mistake> mistakes, Picture drawn) {
        int[] xs = BezierShape.xs(input);
        int[] ys = BezierShape.ys(input);
        int steps = SAMPLES_PER_PIXEL * (pace(input) + 1);
        return Picture.drawnBy(out -> {
            for (int step = 0; step <= steps; step++) {
                double[] weights = weights((double) step / steps, xs.length - 1, mistakes);
                double x = sum(weights, xs, mistakes);
                double y = sum(weights, ys, mistakes);
                // Just short of t = 1, the last term is cut down too, so such a sum cannot be held to its end.
                boolean isEnd = step == 0 || (step == steps && !mistakes.contains(WHOLE_SUM));
                if (!keepNear(x, y, drawn, out) || isEnd) {
                    out.plot((int) Math.round(x), (int) Math.round(y));
                }
            }
        });
    }

    private static boolean keepNear(double x, double y, Picture drawn, Plotter out) {
        boolean any = false;
        for (int column = (int) Math.ceil(x - REACH); column <= x + REACH; column++) {
            for (int row = (int) Math.ceil(y - REACH); row <= y + REACH; row++) {
                if ((column - x) * (column - x) + (row - y) * (row - y) <= REACH * REACH
                        && drawn.contains(column, row)) {
                    out.plot(column, row);
                    any = true;
                }
            }
        }
        return any;
    }

    private static double[] weights(double t, int degree, List<Mistake> mistakes) {
        int n = mistakes.contains(ONE_DEGREE_UP) ? degree + 1 : degree;
        double[] weights = new double[degree + 1];
        double binomial = 1;
        for (int k = 0; k <= degree; k++) {
            boolean lacks = mistakes.contains(NO_BINOMIALS)
                    || (k == 1 && mistakes.contains(SECOND_LACKS))
                    || (k == degree - 1 && mistakes.contains(LAST_BUT_ONE_LACKS));
            weights[k] = (lacks ? 1 : binomial) * Math.pow(t, k) * Math.pow(1 - t, n - k);
            binomial = binomial * (n - k) / (k + 1);
        }
        return weights;
    }

    private static double sum(double[] weights, int[] controls, List<Mistake> mistakes) {
        double sum = 0;
        for (int k = 0; k < controls.length; k++) {
            sum += weights[k] * controls[k];
            sum = mistakes.contains(WHOLE_SUM) ? (int) sum : sum;
        }
        return sum;
    }
}
