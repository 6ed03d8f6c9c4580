package org.rastergrade.family.recurrence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.rastergrade.algorithm.Walk;
import org.rastergrade.family.recurrence.LoopRule.Choice;
import org.rastergrade.family.recurrence.LoopRule.Timing;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

/**
 * Runs altered loops beside what a program drew and reported, and gives up at the first contradiction. Where correct
 * programs differ, as in their scale, their ties and their switch of regions, it tries each way.
 */
final class Replay {
    /** A pixel at either end may be missing or left over, which restrictions account for. */
    static final int MOST_BLEMISHES = 2;

    /** One for a step that is not plotted, and one for a step past the end. */
    private static final int SPARE_VALUES = 2;

    private static final List<Scaling> UNSCALED = List.of(Scaling.STANDARD);

    private final DrawnPath drawn;
    private final Trace trace;
    private final List<LoopRule> rules;
    private final boolean byValues;
    private final int blemishes;
    private final List<Pixel> points = new ArrayList<>();
    private final boolean[] varied;
    private final boolean[] altered;
    private boolean metTie;

    /**
     * How far a replay has come.
     *
     * @param found how many of its points the drawing has
     * @param skipped how many it lacks although it goes on
     * @param values how many reported values have been used
     */
    private record Progress(int found, int skipped, int values) {}

    private Replay(DrawnPath drawn, List<LoopRule> rules, boolean byValues, int blemishes) {
        this.drawn = drawn;
        this.rules = rules;
        this.byValues = byValues;
        this.blemishes = blemishes;
        trace = drawn.observation().trace();
        varied = new boolean[rules.size()];
        altered = new boolean[rules.size()];
        for (int region = 0; region < altered.length; region++) {
            altered[region] = !rules.get(region).equals(LoopRule.RIGHT);
        }
    }

    /** A run that gives the drawing but for so many pixels, and also the reported values if {@code byValues}. */
    static Optional<Replay> of(DrawnPath drawn, List<LoopRule> rules, boolean byValues, int blemishes) {
        Replay replay = new Replay(drawn, rules, byValues, blemishes);
        for (Recurrence loop : drawn.loops()) {
            replay.points.clear();
            int found = 0;
            if (rules.get(0).plotsStart()) {
                replay.points.add(loop.point(0, 0));
                found += drawn.points().contains(loop.point(0, 0)) ? 1 : 0;
            }
            if (replay.enter(loop, new Progress(found, 0, 0))) {
                return Optional.of(replay);
            }
        }
        return Optional.empty();
    }

    /** Whether every region has steps, and every altered one has steps of both kinds. */
    boolean isVaried() {
        for (boolean region : varied) {
            if (!region) {
                return false;
            }
        }
        return true;
    }

    boolean metTie() {
        return metTie;
    }

    Picture picture() {
        return Picture.drawnBy(out -> {
            points.forEach(point -> drawn.figure().plot(point, out));
            drawnTip().forEach(point -> drawn.figure().plot(point, out));
        });
    }

    /** Whether the path passes by the figure's end, so that a loop which waits for that point goes on for ever. */
    boolean missesEnd() {
        Pixel end = drawn.figure().images(points.get(points.size() - 1)).get(0);
        return !drawn.observation().expected().contains(end);
    }

    private boolean enter(Recurrence loop, Progress progress) {
        double start = rules.get(loop.region()).start().of(loop);
        int kept = points.size();
        for (Scaling scaling : byValues ? loop.scalings(start) : UNSCALED) {
            if (follow(loop, scaling, start, progress)) {
                return true;
            }
            points.subList(kept, points.size()).clear();
        }
        return false;
    }

    private boolean follow(Recurrence loop, Scaling scaling, double start, Progress before) {
        LoopRule rule = rules.get(loop.region());

        int found = before.found();
        int skipped = before.skipped();
        int diagonals = 0;
        double value = start;
        for (int steps = 0; steps < DrawnPath.longestPath(drawn.observation()); steps++) {
            int index = before.values() + steps;
            varied[loop.region()] = steps > 0 && ((diagonals > 0 && diagonals < steps) || !altered[loop.region()]);
            if (rule.isComplete(loop, steps, diagonals)) {
                Arrays.fill(varied, loop.region() + 1, varied.length, false);
                return accountsForRest(new Progress(found, skipped, index));
            }
            if (rule.maySwitch(loop, steps, diagonals)
                    && leave(loop.next(steps, diagonals), new Progress(found, skipped, index))) {
                return true;
            }
            if (rule.mustSwitch(loop, steps, diagonals)) {
                return false;
            }
            if (Double.isNaN(value)) {
                value = hasValue(index) ? scaling.standard(trace.decision(index)) : loop.at(steps, diagonals);
            }
            boolean diagonal = choose(loop, value, steps, diagonals);
            double next = value + rule.change(loop, steps, diagonals, diagonal);
            boolean drawsOn = found < drawn.points().size();
            if (!agrees(index, scaling.held(rule.timing() == Timing.REPORTS_AFTER_UPDATE ? next : value), drawsOn)) {
                return false;
            }
            Pixel point = rule.plotted(loop, steps, diagonals, diagonal);
            if (drawn.points().contains(point)) {
                found++;
            } else if (drawsOn
                    && (++skipped > blemishes
                            || drawn.points().contains(rule.plotted(loop, steps, diagonals, !diagonal)))) {
                return false;
            }
            points.add(point);
            diagonals += diagonal ? 1 : 0;
            value = next;
        }
        return false;
    }

    /** One unused value may lie between two regions. */
    private boolean leave(Optional<Recurrence> next, Progress progress) {
        Progress afterUnused = new Progress(progress.found(), progress.skipped(), progress.values() + 1);
        return next.isPresent()
                && (enter(next.get(), progress) || (hasValue(progress.values()) && enter(next.get(), afterUnused)));
    }

    private boolean choose(Recurrence loop, double value, int steps, int diagonals) {
        LoopRule rule = rules.get(loop.region());
        boolean isTie = Math.abs(value) <= loop.brink();
        metTie |= isTie;
        if (rule.choice() == Choice.AS_DRAWN || isTie) {
            int shownAt = rule.timing() == Timing.PLOTS_BEFORE_MOVING_ACROSS ? steps + 1 : steps;
            if (drawn.points().contains(rule.plotted(loop, shownAt, diagonals, false))) {
                return false;
            }
            if (drawn.points().contains(rule.plotted(loop, shownAt, diagonals + 1, false))) {
                return true;
            }
        }
        return rule.stepsDiagonally(value);
    }

    private boolean hasValue(int index) {
        return byValues && index < trace.decisionCount();
    }

    /** The values may end one step before the drawing does. */
    private boolean agrees(int index, double held, boolean drawsOn) {
        if (hasValue(index)) {
            return trace.decision(index) == held || Math.abs(trace.decision(index) - held) <= Walk.EXACT;
        }
        return !byValues || !drawsOn || index == trace.decisionCount();
    }

    private boolean accountsForRest(Progress progress) {
        if (!drawn.observation().returned()) {
            return progress.skipped() == 0 && progress.found() >= points.size() - 1;
        }
        int leftOver = Math.max(
                0, drawn.points().size() - progress.found() - drawnTip().size());
        return progress.skipped() + leftOver <= blemishes && !hasValue(progress.values() + SPARE_VALUES);
    }

    private List<Pixel> drawnTip() {
        List<Pixel> tip = drawn.figure().tip(points.get(points.size() - 1));
        return !tip.isEmpty() && drawn.points().contains(tip.get(0)) ? tip : List.of();
    }
}
