package org.rastergrade.family.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Words;
import org.rastergrade.family.recurrence.Route;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

/**
 * A drawn line, read as a walk from one of its ends.
 *
 * @param way the line, reversed if the program walked it from its end
 * @param moves for each regular step from the start, whether it was diagonal
 * @param anchored whether the drawing begins at the start of the way, or one step after it
 */
record Sighting(Observation observation, Segment line, Segment way, List<Boolean> moves, boolean anchored) {
    /** A runaway's later pixels say nothing more. */
    private static final int SPARE_PLOTS = 4;

    static Sighting of(Observation observation) {
        Segment line = Segment.of(observation.input());
        Trace trace = observation.trace();
        Set<Pixel> distinct = new LinkedHashSet<>();
        for (int plot = 0; plot < trace.plotCount() && distinct.size() <= line.major() + SPARE_PLOTS; plot++) {
            distinct.add(trace.pixel(plot));
        }
        List<Pixel> pixels = new ArrayList<>(distinct);
        boolean backward = pixels.size() > 1
                && along(line, pixels.get(0)) > along(line, pixels.get(pixels.size() - 1))
                && 2 * along(line, pixels.get(0)) > line.major();
        Segment way = backward ? line.reversed() : line;
        if (observation.pixelsRight()) {
            pixels.sort(Comparator.comparingInt(pixel -> along(way, pixel)));
        }
        return walk(observation, line, way, pixels);
    }

    private static Sighting walk(Observation observation, Segment line, Segment way, List<Pixel> pixels) {
        List<Boolean> moves = new ArrayList<>();
        boolean anchored = false;
        int across = 0;
        for (Pixel pixel : pixels) {
            // On an axis, "across" has no direction of its own.
            int next = way.minor() == 0 ? Math.abs(way.across(pixel.x(), pixel.y())) : way.across(pixel.x(), pixel.y());
            boolean adjacent = next == across || next == across + 1;
            if (adjacent && along(way, pixel) == moves.size() + 1 && moves.size() < way.major()) {
                moves.add(next > across);
                across = next;
            } else if (anchored || !adjacent || along(way, pixel) != 0) {
                break;
            }
            anchored = true;
        }
        return new Sighting(observation, line, way, moves, anchored);
    }

    private static int along(Segment line, Pixel pixel) {
        return line.along(pixel.x(), pixel.y());
    }

    /** Whether it takes regular steps all the way, but for perhaps the last. */
    boolean complete() {
        return anchored && moves.size() >= line.major() - 1;
    }

    /** Whether the pixels between the ends are right. */
    boolean onCourse() {
        if (observation.pixelsRight()) {
            return true;
        }
        if (!observation.returned() || !complete() || observation.drawn().size() > line.major() + 2) {
            return false;
        }
        for (Pixel pixel : observation.drawn().pixels()) {
            int along = along(line, pixel);
            if (along >= 0 && along <= line.major() && !observation.expected().contains(pixel)) {
                return false;
            }
        }
        return true;
    }

    /** Whether some pixel stands at that distance along the line. */
    boolean reaches(int along) {
        return observation.drawn().pixels().stream().anyMatch(pixel -> along(line, pixel) == along);
    }

    boolean nonNegative() {
        return Math.min(Math.min(line.x0(), line.y0()), Math.min(line.x1(), line.y1())) >= 0;
    }

    /** Whether the program did the same here as on a mirror image of this line. */
    boolean mirrors(Sighting other) {
        return anchored == other.anchored
                && moves.equals(other.moves)
                && (observation.returned() == other.observation.returned() || !onCourse());
    }

    Route<Segment> route() {
        Trace trace = observation.trace();
        int values = complete() ? trace.decisionCount() : Math.min(trace.decisionCount(), moves.size() + 1);
        return new Route<>(line.toString(), way, moves, trace.withDecisions(Arrays.copyOf(trace.decisions(), values)));
    }

    String sentence() {
        return Words.sentence(observation);
    }
}
