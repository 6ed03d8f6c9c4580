package org.rastergrade.family.realcircle;

import java.util.ArrayList;
import java.util.List;
import org.rastergrade.family.circle.Circle;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/**
 * Which pixels are right for the parametric circle. Each must be the nearest to some point of the circle, and no arc
 * without one may be longer than the longest step that is allowed. Angles are in radians from the y axis.
 */
final class Sweep {
    static final double OCTANT = Math.PI / 4;
    /** Room for an approximate π, and for an angle that is added up in {@code float}. */
    private static final double STEP_ALLOWANCE = 1.01;

    /** A pixel, and the angles whose points round to it. */
    private record Cell(Offset place, double from, double to) {}

    private final Circle circle;
    private final double step;
    private final List<Cell> cells = new ArrayList<>();

    Sweep(Figure figure) {
        circle = figure.circle();
        step = longestStep(circle.r());
        double r = circle.r();
        double half = 0.5 + figure.floatError();
        for (int x = 0; x <= r * Math.sin(OCTANT) + half; x++) {
            int middle = (int) Math.sqrt(Math.max(0, r * r - x * x));
            for (int y = middle + 2; y >= Math.max(0, middle - 1); y--) {
                double from = Math.max(Math.asin(share(x - half)), Math.acos(share(y + half)));
                double to = Math.min(Math.asin(share(x + half)), Math.acos(share(y - half)));
                if (y - half <= r && from <= Math.min(to, OCTANT)) {
                    cells.add(new Cell(new Offset(x, y), from, to));
                }
            }
        }
    }

    /** One degree, or one pixel along the circle if that is more. */
    static double longestStep(int r) {
        return Math.max(Math.toRadians(1), 1.0 / Math.max(1, r));
    }

    static Offset point(int r, double angle) {
        return new Offset(r * Math.sin(angle), r * Math.cos(angle));
    }

    private double share(double coordinate) {
        return Math.max(0, Math.min(1, coordinate / circle.r()));
    }

    Picture nearestCorrect(Picture drawn) {
        List<Pixel> right = new ArrayList<>();
        for (int image = 0; image < Offset.IMAGES; image++) {
            right.add(new Offset(0, circle.r()).image(image).pixel(circle));
            double reached = cells.get(0).to();
            for (Cell cell : cells) {
                Pixel pixel = cell.place().image(image).pixel(circle);
                if (drawn.contains(pixel)) {
                    bridge(reached, cell.from(), image, right);
                    right.add(pixel);
                    reached = Math.max(reached, cell.to());
                }
            }
            bridge(reached, OCTANT, image, right);
        }
        return Picture.of(right);
    }

    /** Adds the points that an undrawn arc needs, if it is too long. */
    private void bridge(double from, double to, int image, List<Pixel> right) {
        for (double angle = from; to - angle > STEP_ALLOWANCE * step; angle += step) {
            right.add(point(circle.r(), angle + step).image(image).pixel(circle));
        }
    }
}
