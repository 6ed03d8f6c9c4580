package org.rastergrade.family.recurrence;

import java.util.Optional;
import org.rastergrade.trace.Pixel;

/** What a program does in each part of one loop, rightly or wrongly. Values are in the standard form. */
public record LoopRule(Start start, Update straight, Update diagonal, Choice choice, Timing timing, Exit exit) {
    public static final LoopRule RIGHT =
            new LoopRule(Start.RIGHT, Update.RIGHT, Update.RIGHT, Choice.RIGHT, Timing.RIGHT, Exit.RIGHT);

    /** The first value. */
    public interface Start {
        Start RIGHT = loop -> loop.at(0, 0);

        /** Stands for every formula: the value that the program reported is taken on trust. */
        Start AS_REPORTED = loop -> Double.NaN;

        double of(Recurrence loop);
    }

    /** What is added to the value in the step from a place. */
    public interface Update {
        Update RIGHT = Recurrence::change;

        /** Stands for every formula: the next value that the program reported is taken on trust. */
        Update AS_REPORTED = (loop, steps, diagonals, diagonal) -> Double.NaN;

        double of(Recurrence loop, int steps, int diagonals, boolean diagonal);
    }

    /** How the value chooses the step. */
    enum Choice {
        RIGHT,
        INVERTED,
        /** Stands for every test: the step that the program drew is taken on trust. */
        AS_DRAWN
    }

    /** Where in the loop the program plots and reports. */
    enum Timing {
        RIGHT,
        REPORTS_AFTER_UPDATE,
        PLOTS_BEFORE_MOVING_ACROSS,
        PLOTS_BEFORE_MOVING_ALONG
    }

    /** When the next region takes over. */
    enum Exit {
        RIGHT,
        ANYWHERE,
        AT_ONCE,
        NEVER
    }

    public LoopRule withStart(Start other) {
        return new LoopRule(other, straight, diagonal, choice, timing, exit);
    }

    LoopRule withStraight(Update other) {
        return new LoopRule(start, other, diagonal, choice, timing, exit);
    }

    LoopRule withDiagonal(Update other) {
        return new LoopRule(start, straight, other, choice, timing, exit);
    }

    public LoopRule withUpdates(Update other) {
        return withStraight(other).withDiagonal(other);
    }

    LoopRule with(Choice other) {
        return new LoopRule(start, straight, diagonal, other, timing, exit);
    }

    LoopRule with(Timing other) {
        return new LoopRule(start, straight, diagonal, choice, other, exit);
    }

    LoopRule with(Exit other) {
        return new LoopRule(start, straight, diagonal, choice, timing, other);
    }

    /** The departures of both rules, unless they concern the same part or leave too little to check. */
    Optional<LoopRule> and(LoopRule other) {
        LoopRule both = new LoopRule(
                start.equals(Start.RIGHT) ? other.start : start,
                straight.equals(Update.RIGHT) ? other.straight : straight,
                diagonal.equals(Update.RIGHT) ? other.diagonal : diagonal,
                choice == Choice.RIGHT ? other.choice : choice,
                timing == Timing.RIGHT ? other.timing : timing,
                exit == Exit.RIGHT ? other.exit : exit);
        boolean separate = both.departures() == departures() + other.departures();
        return separate && both.trustedParts() <= 2 ? Optional.of(both) : Optional.empty();
    }

    private int departures() {
        return 6
                - count(
                        start.equals(Start.RIGHT),
                        straight.equals(Update.RIGHT),
                        diagonal.equals(Update.RIGHT),
                        choice == Choice.RIGHT,
                        timing == Timing.RIGHT,
                        exit == Exit.RIGHT);
    }

    /** How many parts are read from the program's trace. Such a rule says nothing without its values. */
    int trustedParts() {
        return count(
                start.equals(Start.AS_REPORTED),
                straight.equals(Update.AS_REPORTED),
                diagonal.equals(Update.AS_REPORTED),
                choice == Choice.AS_DRAWN);
    }

    private static int count(boolean... conditions) {
        int count = 0;
        for (boolean condition : conditions) {
            count += condition ? 1 : 0;
        }
        return count;
    }

    boolean stepsDiagonally(double value) {
        return (value >= 0) != (choice == Choice.INVERTED);
    }

    double change(Recurrence loop, int steps, int diagonals, boolean isDiagonal) {
        return (isDiagonal ? diagonal : straight).of(loop, steps, diagonals, isDiagonal);
    }

    /** The point that is plotted in the step from a place. */
    Pixel plotted(Recurrence loop, int steps, int diagonals, boolean isDiagonal) {
        boolean movedAcross = isDiagonal && timing != Timing.PLOTS_BEFORE_MOVING_ACROSS;
        return loop.point(plotsStart() ? steps + 1 : steps, movedAcross ? diagonals + 1 : diagonals);
    }

    boolean plotsStart() {
        return timing != Timing.PLOTS_BEFORE_MOVING_ALONG;
    }

    /** A loop that plots before it moves along takes one more pass. */
    boolean isComplete(Recurrence loop, int steps, int diagonals) {
        return loop.isComplete(plotsStart() ? steps : steps - 1, diagonals);
    }

    boolean maySwitch(Recurrence loop, int steps, int diagonals) {
        return exit == Exit.RIGHT ? loop.maySwitch(steps, diagonals) : exit != Exit.NEVER;
    }

    boolean mustSwitch(Recurrence loop, int steps, int diagonals) {
        return exit == Exit.RIGHT ? loop.mustSwitch(steps, diagonals) : exit == Exit.AT_ONCE && loop.region() == 0;
    }
}
