package org.rastergrade.family.antialias;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Words;
import org.rastergrade.family.line.Segment;
import org.rastergrade.flaw.Likeness;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

/** A drawn line, seen as a body between its end columns and two ends. */
record Shading(Observation observation, Segment line) {
    /** No method lights a pixel farther than this from the line. */
    private static final double REACH = 1.25;

    static Shading of(Observation observation) {
        return new Shading(observation, Segment.of(observation.input()));
    }

    static List<Observation> observations(List<Shading> shadings) {
        return shadings.stream().map(Shading::observation).toList();
    }

    static double worstError(List<Shading> shadings) {
        return shadings.stream().mapToDouble(Shading::error).max().orElse(0);
    }

    Diagnosis diagnosis(String id, String advice) {
        return new Diagnosis(id, (Words.sentence(observation) + " " + advice).strip());
    }

    /** Whether any correct program would draw the same here, and the commonest mistakes have no say. */
    boolean plain() {
        return !Lines.negative(line) && !Lines.hasTies(line);
    }

    boolean bodyRight() {
        return observation.returned()
                && Likeness.differences(observation, observation.expected()).noneMatch(this::inBody);
    }

    boolean bodyLike(Trace model) {
        return unlike(model).noneMatch(this::inBody);
    }

    boolean like(Trace model) {
        return unlike(model).findAny().isEmpty();
    }

    /** Whether it keeps to the line about as well as the model does, whatever its intensities. */
    boolean onCourse(Trace model) {
        Picture drawn = observation.drawn();
        return observation.returned()
                && body(drawn)
                        .map(this::along)
                        .collect(toSet())
                        .containsAll(body(model.picture()).map(this::along).toList())
                && stray(drawn) <= Math.max(REACH, stray(model.picture())) + 1;
    }

    /** An end whose whole column is dark, although the model lights it. */
    Optional<Pixel> darkEnd(Trace model) {
        return Stream.of(line.pixel(0, 0), line.pixel(line.major(), line.minor()))
                .filter(end -> reaches(model.picture(), end) && !reaches(observation.drawn(), end))
                .findFirst();
    }

    /** The largest error in an intensity, or 0 when all are within the tolerance. */
    private double error() {
        return Likeness.differences(observation, observation.expected())
                .mapToDouble(pixel -> Math.abs(observation.drawn().intensity(pixel)
                        - observation.expected().intensity(pixel)))
                .max()
                .orElse(0);
    }

    boolean hasNotANumber() {
        return Double.isNaN(error());
    }

    /** A program may keep to the box between the ends, and so cut off what a flaw would spill outside it. */
    private Stream<Pixel> unlike(Trace model) {
        return Likeness.differences(observation, model.picture())
                .filter(pixel -> observation.drawn().contains(pixel) || inBox(pixel));
    }

    private boolean inBox(Pixel pixel) {
        return along(pixel) >= 0 && along(pixel) <= line.major() && across(pixel) >= 0 && across(pixel) <= line.minor();
    }

    private boolean inBody(Pixel pixel) {
        return along(pixel) > 0 && along(pixel) < line.major();
    }

    private Stream<Pixel> body(Picture picture) {
        return picture.pixels().stream().filter(this::inBody);
    }

    private boolean reaches(Picture picture, Pixel end) {
        return picture.pixels().stream().anyMatch(pixel -> along(pixel) == along(end));
    }

    private double stray(Picture picture) {
        return body(picture)
                .mapToDouble(pixel -> line.error(along(pixel), across(pixel)))
                .max()
                .orElse(0);
    }

    private int along(Pixel pixel) {
        return line.along(pixel.x(), pixel.y());
    }

    private int across(Pixel pixel) {
        return line.across(pixel.x(), pixel.y());
    }
}
