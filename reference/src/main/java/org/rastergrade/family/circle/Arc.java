package org.rastergrade.family.circle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.family.recurrence.Route;
import org.rastergrade.listing.Symmetry;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

/**
 * A drawn circle, folded into the octant from (0, r) to the diagonal.
 *
 * @param folded the distinct folded pixels, in the order of first appearance
 * @param moves for each regular step from (0, r), whether y fell
 */
public record Arc(Observation observation, Circle circle, List<Pixel> folded, List<Boolean> moves) {
    static Arc of(Observation observation) {
        Circle circle = Circle.of(observation.input());
        List<Pixel> folded = folded(circle, observation.trace());
        return new Arc(observation, circle, folded, moves(circle, folded));
    }

    static List<Pixel> folded(Circle circle, Trace trace) {
        Set<Pixel> folded = new LinkedHashSet<>();
        for (int plot = 0; plot < trace.plotCount(); plot++) {
            folded.add(circle.fold(trace.x(plot), trace.y(plot)));
        }
        return List.copyOf(folded);
    }

    /** A step past the diagonal folds back onto an earlier column, so the first pixel of each column is the one. */
    static List<Boolean> moves(Circle circle, List<Pixel> folded) {
        Map<Integer, Integer> rows = new HashMap<>();
        folded.forEach(pixel -> rows.putIfAbsent(pixel.x(), pixel.y()));
        List<Boolean> moves = new ArrayList<>();
        int y = circle.r();
        for (int x = 1; x <= y; x++) {
            int next = rows.getOrDefault(x, -1);
            if (next != y && next != y - 1) {
                break;
            }
            moves.add(next < y);
            y = next;
        }
        return moves;
    }

    /** The last pixel of the regular steps. */
    Pixel end() {
        return new Pixel(moves.size(), circle.r() - Collections.frequency(moves, true));
    }

    /** Whether every regular step is onto a right pixel. */
    public boolean onCourse() {
        int y = circle.r();
        for (int x = 1; x <= moves.size(); x++) {
            y -= moves.get(x - 1) ? 1 : 0;
            if (!observation.expected().contains(circle.pixel(x, y))) {
                return false;
            }
        }
        return true;
    }

    /** The folded pixels that are not on the regular steps. */
    List<Pixel> strays() {
        List<Pixel> strays = new ArrayList<>(folded);
        int y = circle.r();
        strays.removeIf(pixel -> pixel.x() == 0 && circle.r() - pixel.y() <= 1);
        for (int x = 1; x <= moves.size(); x++) {
            y -= moves.get(x - 1) ? 1 : 0;
            strays.remove(new Pixel(x, y));
        }
        return strays;
    }

    /** The mirror images of a folded pixel that were not drawn. */
    List<Pixel> absentImages(Pixel pixel) {
        return Picture.drawnBy(out -> Symmetry.plotEight(circle.cx(), circle.cy(), pixel.x(), pixel.y(), out))
                .differences(observation.drawn(), 0);
    }

    Route<Circle> route() {
        return new Route<>(circle.toString(), circle, moves, observation.trace());
    }
}
