package org.rastergrade.family.polyline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rastergrade.family.line.PlainLines;
import org.rastergrade.family.line.Segment;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/**
 * Which pixels are right for several segments. Each tie of each segment may go either way, but only one way: both of
 * its pixels may be on only where another segment accounts for the second.
 */
final class SegmentPixels {
    private final Set<Pixel> right = new HashSet<>();
    private final List<List<Pixel>> ties = new ArrayList<>();
    private final Map<Pixel, List<Integer>> tiesAt = new LinkedHashMap<>();
    private final Map<Integer, Pixel> settled = new HashMap<>();

    private SegmentPixels(List<Segment> segments) {
        for (Segment segment : segments) {
            for (int along = 0; along <= segment.major(); along++) {
                List<Pixel> choices = PlainLines.choices(segment, along);
                if (choices.size() == 1) {
                    right.add(choices.get(0));
                } else {
                    choices.forEach(pixel -> tiesAt.computeIfAbsent(pixel, key -> new ArrayList<>())
                            .add(ties.size()));
                    ties.add(choices);
                }
            }
        }
    }

    static Picture nearestCorrect(List<Segment> segments, Picture drawn) {
        return new SegmentPixels(segments).nearestTo(drawn);
    }

    private Picture nearestTo(Picture drawn) {
        for (Pixel pixel : tiesAt.keySet()) {
            if (drawn.contains(pixel) && !right.contains(pixel) && claim(pixel, new HashSet<>())) {
                right.add(pixel);
            }
        }
        for (List<Pixel> tie : ties) {
            if (tie.stream().noneMatch(right::contains)) {
                right.add(tie.get(0));
            }
        }
        return Picture.of(right);
    }

    /** Finds the pixel a tie of its own, moving others to their alternatives: a step of bipartite matching. */
    private boolean claim(Pixel pixel, Set<Integer> tried) {
        for (int tie : tiesAt.getOrDefault(pixel, List.of())) {
            Pixel holder = settled.get(tie);
            if (!pixel.equals(holder) && tried.add(tie) && (holder == null || claim(holder, tried))) {
                settled.put(tie, pixel);
                return true;
            }
        }
        return false;
    }
}
