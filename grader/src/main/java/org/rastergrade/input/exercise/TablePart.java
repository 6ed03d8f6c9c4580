package org.rastergrade.input.exercise;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.trace.Pixel;

/** Tells the part of a figure that a textbook would print from a list that has lost a pixel. */
final class TablePart {
    private TablePart() {}

    /** Takes the pixels of the part, all of which are right, and those of the whole in the order of drawing. */
    static boolean isPublishable(Problem problem, List<Pixel> part, List<Pixel> whole) {
        if (part.isEmpty()) {
            return false;
        }
        boolean firstSteps =
                part.size() <= whole.size() && Set.copyOf(part).equals(Set.copyOf(whole.subList(0, part.size())));
        boolean oneQuadrant = problem.shape()
                .centre(problem.input())
                .map(centre -> isInOneQuadrant(part, centre))
                .orElse(true);
        return firstSteps || (oneQuadrant && isUnbroken(part));
    }

    private static boolean isInOneQuadrant(List<Pixel> part, Pixel centre) {
        IntSummaryStatistics xs = part.stream().mapToInt(Pixel::x).summaryStatistics();
        IntSummaryStatistics ys = part.stream().mapToInt(Pixel::y).summaryStatistics();
        return (xs.getMin() >= centre.x() || xs.getMax() <= centre.x())
                && (ys.getMin() >= centre.y() || ys.getMax() <= centre.y());
    }

    private static boolean isUnbroken(List<Pixel> part) {
        Set<Pixel> unreached = new HashSet<>(part.subList(1, part.size()));
        Deque<Pixel> reached = new ArrayDeque<>(List.of(part.get(0)));
        while (!reached.isEmpty()) {
            Pixel pixel = reached.remove();
            for (int around = 0; around < 9; around++) {
                Pixel neighbour = new Pixel(pixel.x() + around % 3 - 1, pixel.y() + around / 3 - 1);
                if (unreached.remove(neighbour)) {
                    reached.add(neighbour);
                }
            }
        }
        return unreached.isEmpty();
    }
}
