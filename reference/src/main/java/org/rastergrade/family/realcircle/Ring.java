package org.rastergrade.family.realcircle;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Words;
import org.rastergrade.family.circle.Circle;
import org.rastergrade.trace.Pixel;

/**
 * A wrong drawing of a circle around the origin, read by its form alone.
 *
 * @param folded the distinct pixels mirrored into the octant where 0 <= x <= y, in the order of first appearance
 */
record Ring(Observation observation, Circle circle, List<Pixel> folded) {
    /** An octant with fewer pixels may be uneven by rounding alone. */
    private static final int FULL_OCTANT = 5;

    static Ring of(Observation observation) {
        Circle circle = Circle.of(observation.input());
        List<Pixel> folded = observation.trace().pixels().stream()
                .map(pixel -> circle.fold(pixel.x(), pixel.y()))
                .distinct()
                .toList();
        return new Ring(observation, circle, folded);
    }

    /** How far round its octant a pixel is, in degrees from the axis. */
    double degrees(Pixel pixel) {
        Pixel image = circle.fold(pixel.x(), pixel.y());
        return Math.toDegrees(Math.atan2(image.x(), image.y()));
    }

    /** The angle of the drawn pixel that is nearest to a diagonal. */
    double furthest() {
        return folded.stream().mapToDouble(this::degrees).max().orElse(0);
    }

    Optional<Diagnosis> missingOctants() {
        int[] counts = new int[Offset.IMAGES];
        for (Pixel pixel : observation.drawn().pixels()) {
            int wide = Math.abs(pixel.x());
            int high = Math.abs(pixel.y());
            if (wide != high && wide > 0 && high > 0) {
                counts[(wide > high ? 4 : 0) + (pixel.y() < 0 ? 2 : 0) + (pixel.x() < 0 ? 1 : 0)]++;
            }
        }
        int most = Arrays.stream(counts).max().orElse(0);
        long full = Arrays.stream(counts).filter(count -> 2 * count >= most).count();
        return when(
                most >= FULL_OCTANT && full < Offset.IMAGES,
                "missing-octants",
                () -> "On " + observation.where() + " you fill only " + full
                        + " of the 8 octants, and leave out " + Words.pixels(observation.missing())
                        + ". Compute one octant, and plot each point with every choice of signs, also with x and y exchanged.");
    }

    Optional<Diagnosis> offCircle() {
        return observation.extra().stream()
                .filter(pixel -> Math.abs(Math.hypot(pixel.x(), pixel.y()) - circle.r()) >= 1)
                .findFirst()
                .map(
                        pixel -> new Diagnosis(
                                "off-circle",
                                "On " + observation.where() + " you plot " + pixel + ", which is "
                                        + Words.number(Math.hypot(pixel.x(), pixel.y()))
                                        + " from the centre. Work out your first few points by hand, and compare them with the statement's formula."));
    }

    Optional<Diagnosis> axisPixel(boolean octantsMissing) {
        List<Pixel> drawn = observation.drawn().pixels();
        List<Pixel> absent = observation.missing().stream()
                .filter(end -> end.x() == 0 || end.y() == 0)
                .filter(end -> drawn.stream()
                        .noneMatch(pixel -> Integer.signum(pixel.x()) == Integer.signum(end.x())
                                && Integer.signum(pixel.y()) == Integer.signum(end.y())))
                .toList();
        return when(
                absent.size() >= (octantsMissing ? 4 : 1),
                "axis-pixel-missing",
                () -> "On " + observation.where() + " nothing is drawn at " + Words.pixels(absent)
                        + ", on the axes. Plot the starting point, with its mirror images, before you move on.");
    }

    /** The octant may end {@code spare} columns early for another reason, which is then not counted twice. */
    Optional<Diagnosis> stopsShort(int spare, boolean octantsMissing) {
        Pixel end = Collections.max(folded, Comparator.comparingInt(Pixel::x));
        double furthest = furthest();
        boolean onlyGaps = observation.extra().isEmpty() && !octantsMissing;
        boolean early = onlyGaps
                ? observation.missing().stream().anyMatch(pixel -> degrees(pixel) > furthest)
                : end.x() + spare < Spot.lastColumn(circle.r());
        return when(
                early,
                "stops-short",
                () -> "On " + observation.where() + " you get no further than " + end
                        + ", so the octants do not meet. Your loop must go on to the diagonal, and plot a point that lies on it.");
    }

    private static Optional<Diagnosis> when(boolean shown, String id, Supplier<String> message) {
        return shown ? Optional.of(new Diagnosis(id, message.get())) : Optional.empty();
    }
}
