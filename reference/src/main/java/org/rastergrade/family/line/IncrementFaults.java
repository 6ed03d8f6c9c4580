package org.rastergrade.family.line;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.trace.Pixel;

/** The mistakes of a line that is drawn by adding real increments: it is straight, but not the line asked for. */
record IncrementFaults(Octants octants) {
    /** Half a pixel, and the drift of a float. */
    private static final double NEAR = 0.501;

    /** Such a slope spoils every octant, each in its own way, which must not be taken for faults of direction. */
    Optional<Diagnosis> wrongSlope() {
        return allDrawn((line, pixel) -> along(line, pixel) == across(line, pixel))
                .map(each -> wrongIncrement(each, "x and y both move by 1 at each step"))
                .or(() -> allDrawn((line, pixel) ->
                                line.error(/* along= */ across(line, pixel), /* across= */ along(line, pixel)) <= NEAR)
                        .map(each -> wrongIncrement(each, "x moves as y should, and y as x should")))
                .or(() -> allDrawn(IncrementFaults::onInvertedSlope)
                        .map(each -> wrongIncrement(each, "y moves by dx/dy at each step")));
    }

    private static boolean onInvertedSlope(Segment line, Pixel pixel) {
        return Math.abs(across(line, pixel) - (double) along(line, pixel) * line.major() / line.minor()) <= NEAR;
    }

    private static Diagnosis wrongIncrement(Sighting sighting, String seen) {
        Segment line = sighting.line();
        return new Diagnosis(
                "wrong-increment",
                sighting.sentence() + " In your program " + seen + ". On this line y should move by " + line.minor()
                        + "/" + line.major() + " for each step of 1 in x.");
    }

    /** A wrong line of the first octant, if every pixel of every line there passes the test. */
    private Optional<Sighting> allDrawn(BiPredicate<Segment, Pixel> test) {
        List<Sighting> lines = octants.comparable(0);
        boolean fits = lines.size() >= Octants.TELLING_LINES
                && lines.stream()
                        .allMatch(each ->
                                each.observation().drawn().size() >= each.line().major()
                                        && each.observation().drawn().pixels().stream()
                                                .allMatch(pixel -> test.test(each.line(), pixel)));
        return lines.stream().filter(each -> fits && !octants.sound(each)).findFirst();
    }

    private static int along(Segment line, Pixel pixel) {
        return line.along(pixel.x(), pixel.y());
    }

    private static int across(Segment line, Pixel pixel) {
        return line.across(pixel.x(), pixel.y());
    }
}
