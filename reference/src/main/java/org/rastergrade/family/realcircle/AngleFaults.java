package org.rastergrade.family.realcircle;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Words;
import org.rastergrade.family.circle.Circle;
import org.rastergrade.trace.Pixel;

/** The mistakes in how the angle of a parametric circle moves. */
final class AngleFaults {
    /** More plots than the mirror images of a few points account for. */
    private static final int MANY_PLOTS = 32;
    /** Whole radians land about 20 degrees apart once they are folded into an octant. */
    private static final double SCATTERED_DEGREES = 14;

    private static final int SCATTERED_POINTS = 6;

    private AngleFaults() {}

    static Optional<Diagnosis> diagnose(Evidence evidence, List<Ring> rings) {
        boolean mirrored = rings.stream().allMatch(ring -> ring.missingOctants().isEmpty());
        return evidence.first(AngleFaults::standsStill)
                .map(
                        each -> new Diagnosis(
                                "integer-division",
                                "On " + each.where()
                                        + " you plot the same points again and again, as if the angle or its step were 0. A fraction such as 1 / r or degrees / 180 is 0 when both sides are ints."))
                .or(() -> rings.stream()
                        .filter(AngleFaults::scattered)
                        .findFirst()
                        .map(ring -> new Diagnosis(
                                "degrees-as-radians",
                                "On " + ring.observation().where()
                                        + " your points jump about the circle: mirrored into one octant they are "
                                        + Words.pixels(ring.folded())
                                        + ". Math.sin and Math.cos take radians, not degrees.")))
                .or(() -> rings.stream()
                        .flatMap(ring -> coarse(ring, mirrored).stream())
                        .findFirst());
    }

    private static boolean standsStill(Observation observation) {
        Circle circle = Circle.of(observation.input());
        return circle.atOrigin()
                && circle.r() >= 5
                && observation.trace().plotCount() > MANY_PLOTS
                && Ring.of(observation).folded().size() == 1;
    }

    private static boolean scattered(Ring ring) {
        double[] angles = ring.folded().stream().mapToDouble(ring::degrees).toArray();
        double travelled = IntStream.range(1, angles.length)
                .mapToDouble(i -> Math.abs(angles[i] - angles[i - 1]))
                .sum();
        return angles.length >= SCATTERED_POINTS && travelled > SCATTERED_DEGREES * (angles.length - 1);
    }

    /** Looks at all octants folded together, so that missing mirror images leave no gap. */
    private static Optional<Diagnosis> coarse(Ring ring, boolean mirrored) {
        List<Pixel> inOrder = ring.folded().stream()
                .sorted(Comparator.comparingDouble(ring::degrees))
                .toList();
        if (inOrder.size() == 1) {
            return Optional.of(
                    new Diagnosis(
                            "coarse-step",
                            "On " + ring.observation().where() + " you draw only " + inOrder.get(0)
                                    + " and its mirror images. Your loop ends after one angle: check that its step and its limit are in the same unit as the angle."));
        }
        boolean onlyGaps = ring.observation().extra().isEmpty() && mirrored;
        // Rounding moves each end of a step by less than a pixel, even when it is done wrongly.
        double longest = ring.circle().r() * Sweep.longestStep(ring.circle().r()) + Math.sqrt(2);
        for (int i = 1; i < inOrder.size(); i++) {
            Pixel from = inOrder.get(i - 1);
            Pixel to = inOrder.get(i);
            boolean owed = onlyGaps
                    && ring.observation().missing().stream()
                            .mapToDouble(ring::degrees)
                            .anyMatch(angle -> angle > ring.degrees(from) && angle < ring.degrees(to));
            if (owed || Math.hypot(to.x() - from.x(), to.y() - from.y()) > longest) {
                return Optional.of(
                        new Diagnosis(
                                "coarse-step",
                                "On " + ring.observation().where() + " you draw nothing between " + from + " and " + to
                                        + ", which are " + Math.round(ring.degrees(to) - ring.degrees(from))
                                        + " degrees apart. The angle may move by 1 degree or by 1/r radians at a time, and no more."));
            }
        }
        return Optional.empty();
    }
}
