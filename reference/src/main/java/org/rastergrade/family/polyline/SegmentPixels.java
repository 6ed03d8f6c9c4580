package org.rastergrade.family.polyline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.rastergrade.family.line.Segment;
import org.rastergrade.family.thinline.ThinLine;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/**
 * Which pixels several segments have. Each tie of each segment may go either way, but only one way: both of its pixels
 * may be on only where another segment accounts for the second.
 */
final class SegmentPixels {
    private final Set<Pixel> pixels = new HashSet<>();
    private final List<List<Pixel>> ties = new ArrayList<>();
    private final Map<Pixel, List<Integer>> tiesAt = new LinkedHashMap<>();
    private final Map<Integer, Pixel> holders = new HashMap<>();
    private final Map<Pixel, Integer> held = new HashMap<>();

    private SegmentPixels() {}

    /** The pixels of the segments, with their ties settled so as to keep as much of the drawing as possible. */
    static Set<Pixel> nearest(List<Segment> segments, ThinLine thin, Picture drawn) {
        SegmentPixels all = new SegmentPixels();
        for (Segment segment : segments) {
            thin.steps(segment).forEach(step -> all.add(step.choices()));
        }
        return all.nearestTo(drawn);
    }

    private void add(List<Pixel> choices) {
        if (choices.size() == 1) {
            pixels.add(choices.get(0));
            return;
        }
        for (Pixel pixel : choices) {
            tiesAt.computeIfAbsent(pixel, key -> new ArrayList<>()).add(ties.size());
        }
        ties.add(choices);
    }

    private Set<Pixel> nearestTo(Picture drawn) {
        for (Pixel pixel : tiesAt.keySet()) {
            if (drawn.contains(pixel) && !pixels.contains(pixel) && claim(pixel)) {
                pixels.add(pixel);
            }
        }
        for (List<Pixel> tie : ties) {
            if (Collections.disjoint(pixels, tie)) {
                pixels.add(tie.get(0));
            }
        }
        return pixels;
    }

    /**
     * Finds the pixel a tie of its own, moving others to their alternatives: a step of bipartite matching. It does not
     * recurse, since a crowded drawing makes the chain of moves as long as it likes.
     */
    private boolean claim(Pixel pixel) {
        Map<Integer, Pixel> wantedBy = new HashMap<>();
        Deque<Pixel> searching = new ArrayDeque<>(List.of(pixel));
        while (!searching.isEmpty()) {
            Pixel seeker = searching.remove();
            for (int tie : tiesAt.getOrDefault(seeker, List.of())) {
                if (wantedBy.putIfAbsent(tie, seeker) == null) {
                    Pixel holder = holders.get(tie);
                    if (holder == null) {
                        handOver(tie, wantedBy);
                        return true;
                    }
                    searching.add(holder);
                }
            }
        }
        return false;
    }

    /** Gives a free tie to the pixel that wanted it, that pixel's old tie to the next, and so on. */
    private void handOver(int freeTie, Map<Integer, Pixel> wantedBy) {
        Integer tie = freeTie;
        while (tie != null) {
            Pixel taker = Objects.requireNonNull(wantedBy.get(tie));
            holders.put(tie, taker);
            tie = held.put(taker, tie);
        }
    }
}
