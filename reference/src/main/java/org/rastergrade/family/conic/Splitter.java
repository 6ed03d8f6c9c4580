package org.rastergrade.family.conic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rastergrade.trace.Trace;

/**
 * Finds where a program goes over to region 2. Its pixels leave that open along a run of diagonal steps.
 *
 * @param reporting whether there is a value for each step to go by
 */
record Splitter(List<DrawnArc> arcs, boolean reporting) {
    /** Wrong updates can pass for right ones that are a step out of line, but a right start is no accident. */
    private static final Comparator<List<Split>> BY_AGREEMENT = Comparator.comparing(Splitter::startRight)
            .thenComparingInt(
                    splits -> splits.stream().mapToInt(Split::agreement).sum());

    /** One accepted test throughout is by far the likeliest, unless the values plainly say otherwise. */
    List<Split> splits() {
        List<List<Split>> free = new ArrayList<>();
        List<List<Split>> accepted = new ArrayList<>();
        int tests = arcs.isEmpty() ? 0 : arcs.get(0).conic().regionTests().size();
        long withSurplus = arcs.stream()
                .filter(arc -> arc.observation().trace().decisionCount() > arc.steps())
                .count();
        for (int unused : reporting && 2 * withSurplus > arcs.size() ? List.of(0, 1) : List.of(0)) {
            free.add(arcs.stream().map(arc -> likeliest(arc, unused)).toList());
            IntStream.range(0, tests).forEach(test -> byTest(test, unused).ifPresent(accepted::add));
        }
        List<Split> best = Collections.max(free, BY_AGREEMENT);
        boolean convincing = reporting
                && (best.stream().allMatch(Split::flawless)
                        || (startRight(best) && accepted.stream().noneMatch(Splitter::startRight)));
        return convincing || accepted.isEmpty() ? best : Collections.max(accepted, BY_AGREEMENT);
    }

    private static boolean startRight(List<Split> splits) {
        List<Split> entered = splits.stream()
                .filter(split -> split.values(Region.SECOND).length > 0)
                .toList();
        return 2 * entered.size() > splits.size() && entered.stream().allMatch(Split::startsSecondRegionRight);
    }

    /** Nothing if the pixels rule the test out. */
    private Optional<List<Split>> byTest(int test, int unused) {
        List<Split> splits = new ArrayList<>();
        for (DrawnArc arc : arcs) {
            int steps = arc.acceptedSwitches().get(test);
            if (steps < arc.earliest() || steps > arc.latest()) {
                return Optional.empty();
            }
            splits.add(split(arc, steps, unused));
        }
        return Optional.of(splits);
    }

    private Split likeliest(DrawnArc arc, int unused) {
        List<Integer> accepted = arc.acceptedSwitches();
        return IntStream.rangeClosed(arc.earliest(), arc.latest())
                .mapToObj(steps -> split(arc, steps, unused))
                .max(Comparator.comparing(Split::flawless)
                        .thenComparing(Split::startsSecondRegionRight)
                        .thenComparingInt(Split::agreement)
                        .thenComparing(split -> accepted.contains(split.track().firstSteps()))
                        .thenComparingInt(split -> -Math.abs(split.track().firstSteps() - accepted.get(0))))
                .orElseThrow();
    }

    private Split split(DrawnArc arc, int firstSteps, int unused) {
        Trace reported = reporting ? arc.observation().trace() : Trace.EMPTY;
        return new Split(arc, new Track(arc.conic(), arc.points(), firstSteps), reported, unused);
    }
}
