package org.rastergrade.family.realcircle;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.family.circle.Circle;
import org.rastergrade.family.circle.CircleShape;
import org.rastergrade.listing.SqrtCircle;
import org.rastergrade.proof.PaintedAlgorithm;
import org.rastergrade.proof.PictureModel;
import org.rastergrade.trace.Picture;

/** The circle from its equation. Its loop may end anywhere from 0.707 r on. */
record SqrtCircleAlgorithm() implements PaintedAlgorithm {
    private static final Mistake ADDED = Mistake.slip(
            "wrong-formula", "the square of x is added to that of r", "On the circle, x² and y² add up to r².");
    private static final Mistake EXCLUSIVE_OR = Mistake.slip(
            "wrong-formula", "^ is used to square a number", "That operator is exclusive or, not a power.");

    private static final PictureModel MODEL =
            new PictureModel(MirroredOctant.mistakesWith(ADDED, EXCLUSIVE_OR), SqrtCircleAlgorithm::paint);

    @Override
    public String id() {
        return "sqrt-circle";
    }

    @Override
    public Shape shape() {
        return new CircleShape();
    }

    @Override
    public Object solution() {
        return new SqrtCircle();
    }

    @Override
    public PictureModel model() {
        return MODEL;
    }

    @Override
    public Map<String, Object> variants() {
        return Map.of("ending at 0.707 r", MODEL.program(List.of()));
    }

    private static Picture paint(Input input, List<Mistake> mistakes, Picture drawn) {
        Circle circle = Circle.of(input);
        double slack = MirroredOctant.floatError(circle, circle.r());
        return new MirroredOctant(circle, mistakes, slack, drawn).paint(roots(circle.r(), mistakes));
    }

    /** Goes on to the axis, since a loop that passes the diagonal still finds pixels of the circle. */
    static List<OctantPoint> roots(int r, List<Mistake> mistakes) {
        List<OctantPoint> points = new ArrayList<>();
        boolean pastDiagonal = false;
        for (int x = 0; x <= r; x++) {
            int square = mistakes.contains(ADDED) ? r * r + x * x : r * r - x * x;
            if (mistakes.contains(EXCLUSIVE_OR)) {
                square = r ^ (2 - x) ^ 2;
            }
            OctantPoint point = OctantPoint.inColumn(x, Math.sqrt(Math.max(0, square)), r);
            pastDiagonal |= !point.required();
            points.add(new OctantPoint(point.offset(), !pastDiagonal));
        }
        return points;
    }
}
