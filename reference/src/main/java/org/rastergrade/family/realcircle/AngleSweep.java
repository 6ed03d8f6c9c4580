package org.rastergrade.family.realcircle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.family.circle.Circle;
import org.rastergrade.family.rounding.RoundedPoints;
import org.rastergrade.trace.Picture;

/**
 * Which pixels belong to the parametric circle. Each must come from some point of the circle, and no arc without one may
 * be longer than the longest step that is allowed. Angles are in radians from the y axis.
 */
final class AngleSweep {
    static final Mistake COARSE_STEP = Mistake.slip(
            "coarse-step",
            "the points lie on the circle, but too far apart",
            "The angle may move by 1 degree or by 1/r radians at a time, and no more.");
    static final Mistake DEGREES =
            Mistake.slip("degrees-as-radians", "sin and cos are given degrees", "They take radians.");

    private static final double OCTANT = Math.PI / 4;

    /** Points that are further apart than this no longer show a circle. */
    private static final double COARSEST_STEP = Math.toRadians(20);

    /** Room for an approximate π, and for an angle that is added up in {@code float}. */
    private static final double STEP_ALLOWANCE = 1.01;

    private final int r;
    private final RoundedPoints points;
    private final double step;
    private final double longestGap;
    private final double end;
    private final List<Sample> samples = new ArrayList<>();

    private record Sample(double angle, RealOffset point) {}

    static Picture paint(Input input, List<Mistake> mistakes, Picture drawn) {
        Circle circle = Circle.of(input);
        // An error along one axis moves the place where the circle enters a pixel along the other too.
        double slack = 2 * MirroredOctant.floatError(circle, circle.r());
        MirroredOctant octant = new MirroredOctant(circle, mistakes, slack, drawn);
        if (mistakes.contains(DEGREES)) {
            return octant.paint(scattered(circle.r()));
        }
        AngleSweep sweep = new AngleSweep(circle.r(), mistakes, slack, octant.points());
        for (int image = 0; image < octant.imageCount(); image++) {
            if (!mistakes.contains(MirroredOctant.NO_AXES)) {
                sweep.require(0, image);
            }
            sweep.cover(image);
        }
        return octant.points().picture();
    }

    private static List<OctantPoint> scattered(int r) {
        List<OctantPoint> points = new ArrayList<>();
        for (int degrees = 90; degrees >= 45; degrees--) {
            points.add(new OctantPoint(new RealOffset(r * Math.cos(degrees), r * Math.sin(degrees)), degrees > 45));
        }
        return points;
    }

    private AngleSweep(int r, List<Mistake> mistakes, double slack, RoundedPoints points) {
        this.r = r;
        this.points = points;
        double pixel = 1.0 / Math.max(1, r);
        step = Math.max(pixel, mistakes.contains(COARSE_STEP) ? COARSEST_STEP : Math.toRadians(1));
        longestGap = STEP_ALLOWANCE * step + slack * pixel;
        end = mistakes.contains(MirroredOctant.ENDS_EARLY) ? OCTANT / 2 : OCTANT;
        // Every way to round tips at a multiple of a half, so these points touch every pixel that any angle gives.
        for (int halves = 0; halves < 2 * r; halves++) {
            double share = halves / (2.0 * r);
            double angle = Math.min(Math.asin(share), Math.acos(share));
            samples.add(new Sample(angle, point(angle)));
        }
        samples.add(new Sample(OCTANT, point(OCTANT)));
        samples.sort(Comparator.comparingDouble(Sample::angle));
    }

    /** Takes the drawn pixels of one mirror image. Its gaps are filled from the other images, or failing that by steps. */
    private void cover(int image) {
        List<Double> undrawn = undrawnSteps(image, points::allow);
        if (!undrawn.isEmpty()) {
            undrawnSteps(image, points::allowAsMirrored).forEach(angle -> require(angle, image));
        }
    }

    private List<Double> undrawnSteps(int image, BiPredicate<Double, Double> take) {
        List<Double> undrawn = new ArrayList<>();
        double reached = 0;
        for (Sample sample : samples) {
            RealOffset place = sample.point().image(image);
            if (take.test(place.x(), place.y())) {
                addSteps(reached, sample.angle(), undrawn);
                reached = sample.angle();
            }
        }
        addSteps(reached, end, undrawn);
        return undrawn;
    }

    private void addSteps(double from, double to, List<Double> angles) {
        for (double angle = from; to - angle > longestGap; angle += step) {
            angles.add(angle + step);
        }
    }

    private void require(double angle, int image) {
        RealOffset place = point(angle).image(image);
        points.require(place.x(), place.y());
    }

    private RealOffset point(double angle) {
        return new RealOffset(r * Math.sin(angle), r * Math.cos(angle));
    }
}
