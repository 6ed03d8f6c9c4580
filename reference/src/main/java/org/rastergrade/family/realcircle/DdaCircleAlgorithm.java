package org.rastergrade.family.realcircle;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.WorkedExample;
import org.rastergrade.family.circle.Circle;
import org.rastergrade.family.circle.CircleGaps;
import org.rastergrade.family.circle.CircleShape;
import org.rastergrade.listing.DdaCircle;
import org.rastergrade.listing.Symmetry;
import org.rastergrade.proof.PaintedAlgorithm;
import org.rastergrade.proof.PictureModel;
import org.rastergrade.spi.CircleRasterizer;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Trace;

/** The circle from its slope. The right pixels are those of the recurrence, which drifts outside the true circle. */
record DdaCircleAlgorithm() implements PaintedAlgorithm {
    private static final Mistake ONE_MORE = CircleGaps.PAST_DIAGONAL;
    private static final Mistake GOES_ON =
            Mistake.slip("past-diagonal", "the loop goes on far beyond the diagonal", ONE_MORE.advice());
    private static final Mistake X_FIRST = Mistake.slip(
            "update-order", "x moves before x / y is taken", "The slope belongs to the point that you step from.");
    private static final Mistake WHOLE_SLOPE = Mistake.slip(
            "integer-division",
            "y does not fall, as when x / y is divided in ints",
            "Keep y as a real number, and round only what you plot.");
    private static final Mistake ROUNDED_Y = Mistake.slip(
            "rounding-fed-back",
            "the next step starts from the rounded y",
            "The fractions must add up, so round only what you plot.");
    private static final Mistake WHOLE_Y =
            Mistake.slip("truncation", "y loses its fraction in every step", WHOLE_SLOPE.advice());
    private static final Mistake BY_RADIUS =
            Mistake.slip("wrong-increment", "y falls by x / r", "The slope at (x, y) depends on the current y.");
    private static final Mistake RISING =
            Mistake.slip("wrong-increment", "x / y is added to y", "From the top of the circle, y falls.");
    private static final Mistake EXACT = Mistake.gap(
            "other-method",
            "the exact circle is drawn, as by a square root or a decision variable",
            "This exercise asks for the pixels of the DDA, drift included.");

    private static final PictureModel MODEL = new PictureModel(
            MirroredOctant.mistakesWith(
                    ONE_MORE, GOES_ON, X_FIRST, WHOLE_SLOPE, ROUNDED_Y, WHOLE_Y, BY_RADIUS, RISING, EXACT),
            DdaCircleAlgorithm::paint);

    private static final double MAX_DRIFT = 0.49;

    @Override
    public String id() {
        return "dda-circle";
    }

    @Override
    public Shape shape() {
        return new CircleShape();
    }

    @Override
    public Object solution() {
        return new DdaCircle();
    }

    @Override
    public PictureModel model() {
        return MODEL;
    }

    @Override
    public WorkedExample workedExample(Input input, Trace shown) {
        Circle circle = Circle.of(input);
        WorkedExample example = new WorkedExample().with("r", circle.r());
        double y = circle.r();
        example.visit(circle.cx(), circle.cy() + y);
        for (int x = 0; x < y; x++) {
            y = step(x, y, circle.r(), List.of());
            example.visit(circle.cx() + x + 1.0, circle.cy() + y);
        }
        return example;
    }

    @Override
    public Map<String, Object> variants() {
        CircleRasterizer inFloat = (cx, cy, r, out) -> {
            float y = r;
            for (int x = 0; x <= y; x++) {
                Symmetry.plotEight(cx, cy, x, Math.round(y), out);
                y -= x / y;
            }
        };
        return Map.of("in float", inFloat, "ending at 0.707 r", MODEL.program(List.of()));
    }

    private static Picture paint(Input input, List<Mistake> mistakes, Picture drawn) {
        Circle circle = Circle.of(input);
        int r = circle.r();
        List<OctantPoint> octant =
                mistakes.contains(EXACT) ? SqrtCircleAlgorithm.roots(r, List.of()) : walk(r, mistakes, drawn.isEmpty());
        return new MirroredOctant(circle, mistakes, drift(r) + MirroredOctant.floatError(circle, r), drawn)
                .paint(octant);
    }

    /** Loops overshoot on some radii and not on others, so those steps are required only where nothing says which. */
    private static List<OctantPoint> walk(int r, List<Mistake> mistakes, boolean requireOvershoot) {
        List<OctantPoint> points = new ArrayList<>(List.of(OctantPoint.inColumn(0, r, r)));
        int overshoot = (mistakes.contains(GOES_ON) ? r : 0) + (mistakes.contains(ONE_MORE) ? 1 : 0);
        boolean requireAll = requireOvershoot && overshoot > 0;
        double y = r;
        for (int x = 0; x <= r && y > 0; x++) {
            // In float, y may still be above x where in double it is just below. The first steps are exact in both.
            boolean ended = x > OctantPoint.lastColumn(r) && x >= y + (x > 1 ? drift(r) : 0);
            if (ended && overshoot-- <= 0) {
                break;
            }
            y = step(x, y, r, mistakes);
            OctantPoint point = OctantPoint.inColumn(x + 1, y, r);
            points.add(requireAll ? new OctantPoint(point.offset(), true) : point);
        }
        return points;
    }

    private static double step(int x, double y, int r, List<Mistake> mistakes) {
        double fall = (mistakes.contains(X_FIRST) ? x + 1 : x) / (mistakes.contains(BY_RADIUS) ? r : y);
        if (mistakes.contains(WHOLE_SLOPE)) {
            fall = Math.floor(fall);
        }
        double next = mistakes.contains(RISING) ? y + fall : y - fall;
        if (mistakes.contains(ROUNDED_Y)) {
            return Math.floor(next + 0.5);
        }
        return mistakes.contains(WHOLE_Y) ? Math.floor(next) : next;
    }

    /** What keeping y in a {@code float} can lose over the octant. */
    private static double drift(int r) {
        return Math.min(MAX_DRIFT, r / 2.0 * Math.ulp((float) r));
    }
}
