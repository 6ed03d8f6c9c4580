package org.rastergrade.family.conic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/**
 * The steps that a program took, read from its pixels for as long as they are regular.
 *
 * @param gaps the points that it must have passed through but did not plot, the start aside
 * @param earliest the fewest steps that region 1 can have, since only region 1 has level steps
 * @param latest the most, since only region 2 has upright ones
 */
record DrawnArc(Observation observation, Conic conic, List<Pixel> points, List<Pixel> gaps, int earliest, int latest) {
    static DrawnArc of(Conic conic, Observation observation) {
        Picture drawn = observation.drawn();
        List<Pixel> points = new ArrayList<>(List.of(conic.start()));
        List<Pixel> gaps = new ArrayList<>();
        int earliest = 0;
        int latest = Integer.MAX_VALUE;
        for (Pixel at = conic.start(); at.y() != conic.lastRow(); points.add(at)) {
            Optional<Pixel> next = successor(conic, drawn, at);
            if (next.isEmpty()) {
                Region region = conic.regionTests().get(0).test(at) ? Region.FIRST : Region.SECOND;
                next = Optional.of(region.next(conic, at, region.callsForDiagonal(region.value(conic, at))))
                        .filter(gap -> successor(conic, drawn, gap).isPresent());
                next.ifPresent(gaps::add);
            }
            if (next.isEmpty() || (next.get().y() == at.y() && latest < points.size())) {
                break;
            }
            earliest = next.get().y() == at.y() ? points.size() : earliest;
            latest = next.get().x() == at.x() ? Math.min(latest, points.size() - 1) : latest;
            at = next.get();
        }
        return new DrawnArc(observation, conic, points, gaps, earliest, Math.min(latest, points.size() - 1));
    }

    private static Optional<Pixel> successor(Conic conic, Picture drawn, Pixel at) {
        return Stream.of(
                        Region.FIRST.next(conic, at, false),
                        Region.SECOND.next(conic, at, false),
                        Region.FIRST.next(conic, at, true))
                .filter(point -> conic.shows(drawn, point))
                .findFirst();
    }

    int steps() {
        return points.size() - 1;
    }

    /** How many of these steps each accepted test gives to region 1. */
    List<Integer> acceptedSwitches() {
        return conic.regionTests().stream()
                .map(test ->
                        (int) points.stream().limit(steps()).takeWhile(test).count())
                .toList();
    }

    /** Whether there is about one value for each step. */
    boolean reports() {
        int count = observation.trace().decisionCount();
        return count > 0 && count >= steps() - 1 && (count <= steps() + 3 || !observation.returned());
    }

    /** Whether some step is right in neither region. */
    boolean astray() {
        return IntStream.range(0, steps())
                .anyMatch(step -> !rightIn(Region.FIRST, step) && !rightIn(Region.SECOND, step));
    }

    boolean rightIn(Region region, int step) {
        Pixel from = points.get(step);
        double value = region.value(conic, from);
        Pixel to = points.get(step + 1);
        return to.equals(region.next(conic, from, region.callsForDiagonal(value)))
                || (region.leavesOpen(value) && to.equals(region.next(conic, from, !region.callsForDiagonal(value))));
    }
}
