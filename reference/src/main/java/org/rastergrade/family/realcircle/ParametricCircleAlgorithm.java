package org.rastergrade.family.realcircle;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Model;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.family.circle.Circle;
import org.rastergrade.family.circle.CircleShape;
import org.rastergrade.listing.ParametricCircle;
import org.rastergrade.listing.Symmetry;
import org.rastergrade.proof.FlawModel;
import org.rastergrade.proof.PaintedAlgorithm;
import org.rastergrade.proof.PictureModel;
import org.rastergrade.spi.CircleRasterizer;

/** The circle from its angle, with any step up to a degree or up to a pixel. */
record ParametricCircleAlgorithm() implements PaintedAlgorithm {
    private static final Mistake WHOLE_STEP = Mistake.slip(
            "integer-division",
            "the loop never ends for a radius above 1, as when the step 1 / r is divided in ints",
            "A division drops the fraction unless one side of it is a real number.");

    private static final PictureModel MODEL = new PictureModel(
            MirroredOctant.mistakesWith(AngleSweep.DEGREES, AngleSweep.COARSE_STEP), AngleSweep::paint);

    /** The reference plots as much for any radius, but finer steps need room that grows with it. */
    private static final int PIXELS_PER_RADIUS = 6;

    @Override
    public String id() {
        return "parametric-circle";
    }

    @Override
    public Shape shape() {
        return new CircleShape();
    }

    @Override
    public Object solution() {
        return new ParametricCircle();
    }

    @Override
    public List<Model> models() {
        return List.of(MODEL, FlawModel.of(List.of(WHOLE_STEP), mistakes -> pixelSteps(!mistakes.isEmpty())));
    }

    @Override
    public PictureModel model() {
        return MODEL;
    }

    @Override
    public Map<String, Object> variants() {
        return Map.of("in steps of 1/r", pixelSteps(false));
    }

    private static CircleRasterizer pixelSteps(boolean inInts) {
        return (cx, cy, r, out) -> {
            double step = inInts ? Math.floorDiv(1, r) : 1.0 / r;
            for (double angle = Math.PI / 2; angle >= Math.PI / 4; angle -= step) {
                Symmetry.plotEight(
                        cx, cy, (int) Math.round(r * Math.cos(angle)), (int) Math.round(r * Math.sin(angle)), out);
            }
        };
    }

    /** A step that is only a little too long needs a large circle to show. */
    @Override
    public List<Input> probes() {
        return Stream.concat(shape().probes().stream(), Stream.of(Input.of(0, 0, 40), Input.of(0, 0, 100)))
                .toList();
    }

    @Override
    public int size(Problem problem) {
        return problem.reference().plotCount()
                + PIXELS_PER_RADIUS * Circle.of(problem.input()).r();
    }
}
