package org.rastergrade.family.realcircle;

import java.util.ArrayList;
import java.util.List;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.family.circle.Circle;
import org.rastergrade.family.circle.CircleGaps;
import org.rastergrade.family.rounding.RoundedPoints;
import org.rastergrade.family.rounding.RoundingMistakes;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/** Rounds and mirrors the points of one octant, with the mistakes that any method can make in that. */
final class MirroredOctant {
    static final Mistake ENDS_EARLY = CircleGaps.STOPS_SHORT;
    static final Mistake NO_AXES = CircleGaps.AXIS_PIXEL_MISSING;
    private static final Mistake NEVER_EXCHANGED =
            CircleGaps.MISSING_OCTANTS.or("the four images with x and y exchanged are not drawn");
    private static final Mistake UNMOVED = CircleGaps.CENTER_IGNORED.or("the circle is always drawn around (0,0)");
    private static final Mistake NEEDS_RADIUS = CircleGaps.ZERO_RADIUS.or("nothing is drawn for radius 0");

    /** Any more, and a whole coordinate could round to its neighbour. */
    private static final double MAX_SLACK = 0.49;

    private final int r;
    private final List<Mistake> mistakes;
    private final RoundedPoints points;

    /** Where a mirror image of a point may go, the reference's place first. */
    @FunctionalInterface
    interface Placement {
        List<RealOffset> places(RealOffset point, int image);
    }

    MirroredOctant(Circle circle, List<Mistake> mistakes, double slack, Picture drawn) {
        this.r = circle.r();
        this.mistakes = mistakes;
        Pixel centre = mistakes.contains(UNMOVED) ? new Pixel(0, 0) : circle.pixel(0, 0);
        points = new RoundedPoints(mistakes, centre, Math.min(MAX_SLACK, slack), drawn);
    }

    /** The shared mistakes, followed by a method's own. */
    static List<Mistake> mistakesWith(Mistake... own) {
        List<Mistake> all = new ArrayList<>(RoundingMistakes.AROUND_A_CENTRE);
        all.addAll(List.of(ENDS_EARLY, NO_AXES, NEVER_EXCHANGED, UNMOVED, NEEDS_RADIUS));
        all.addAll(List.of(own));
        return all;
    }

    /** What a few operations in {@code float} can lose on a coordinate that is up to {@code reach} from the centre. */
    static double floatError(Circle circle, double reach) {
        return 4 * Math.ulp((float) (Math.max(Math.abs(circle.cx()), Math.abs(circle.cy())) + reach));
    }

    RoundedPoints points() {
        return points;
    }

    int imageCount() {
        if (r == 0 && mistakes.contains(NEEDS_RADIUS)) {
            return 0;
        }
        return mistakes.contains(NEVER_EXCHANGED) ? 4 : 8;
    }

    Picture paint(List<OctantPoint> octant) {
        return paint(octant, (point, image) -> List.of(point.image(image)));
    }

    Picture paint(List<OctantPoint> octant, Placement placement) {
        boolean ended = false;
        for (OctantPoint point : octant) {
            List<List<RealOffset>> missing = new ArrayList<>();
            for (int image = 0; image < imageCount(); image++) {
                List<RealOffset> places = placement.places(point.offset(), image);
                if (!allow(places)) {
                    missing.add(places);
                }
            }
            boolean halfWay = point.offset().x() + 1 > r / 2.0;
            // Some images of the first point that is left out may fall on pixels of the one before.
            ended |= mistakes.contains(ENDS_EARLY) && halfWay && 2 * missing.size() >= imageCount();
            if (point.required()
                    && !ended
                    && !(mistakes.contains(NO_AXES) && point.offset().x() == 0)) {
                missing.forEach(this::require);
            }
        }
        return points.picture();
    }

    private boolean allow(List<RealOffset> places) {
        boolean isDrawn = false;
        for (RealOffset place : places) {
            isDrawn |= points.allow(place.x(), place.y());
        }
        return isDrawn;
    }

    private void require(List<RealOffset> places) {
        for (RealOffset place : places) {
            if (points.allowAsMirrored(place.x(), place.y())) {
                return;
            }
        }
        points.require(places.get(0).x(), places.get(0).y());
    }
}
