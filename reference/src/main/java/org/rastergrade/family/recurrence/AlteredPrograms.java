package org.rastergrade.family.recurrence;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.spi.Plotter;

/** Wrong programs that follow altered loops, and report their values in the usual form. */
public record AlteredPrograms(Tampering tampering, Function<Input, SteppedFigure> figures) {
    /** A wrong start, update, test and order, and no values at all. */
    public List<WrongProgram> usual() {
        LoopRule right = LoopRule.RIGHT;
        return List.of(
                following(RecurrenceMistakes.INITIAL_DECISION, right.withStart(WrongTerms.startOffBy(3, 2))),
                following(RecurrenceMistakes.WRONG_DIAGONAL, right.withDiagonal(WrongTerms.updateOffBy(3, 1))),
                following(RecurrenceMistakes.INVERTED_TEST, right.with(LoopRule.Choice.INVERTED)),
                following(RecurrenceMistakes.PLOTS_HALFWAY, right.with(LoopRule.Timing.PLOTS_BEFORE_MOVING_ACROSS)),
                tampering.silent());
    }

    public WrongProgram updatingLate() {
        return following(
                RecurrenceMistakes.STALE_UPDATE,
                LoopRule.RIGHT.withUpdates((loop, steps, diagonals, diagonal) ->
                        loop.change(steps + 1, diagonals + (diagonal ? 1 : 0), diagonal)));
    }

    public WrongProgram losingTheHalf() {
        return following(
                RecurrenceMistakes.LOST_HALF,
                LoopRule.RIGHT.withStart(loop -> loop.at(0, loop.region() == 0 ? 0 : -0.5)));
    }

    /** It compares its values with a threshold just beside 0. */
    public WrongProgram wrongAtTies(double threshold) {
        return tampering.drawing(
                RecurrenceMistakes.TIE_RULE, (input, out) -> draw(input, LoopRule.RIGHT, threshold, out));
    }

    public WrongProgram following(Mistake mistake, LoopRule rule) {
        return tampering.drawing(mistake, (input, out) -> draw(input, rule, 0, out));
    }

    private void draw(Input input, LoopRule rule, double threshold, Plotter out) {
        SteppedFigure figure = figures.apply(input);
        Optional<Recurrence> next = figure.firstLoops().stream().findFirst();
        if (next.isEmpty()) {
            tampering.drawRightly(input, out);
            return;
        }
        figure.plot(next.get().point(0, 0), out);
        while (next.isPresent()) {
            Recurrence loop = next.get();
            double value = rule.start().of(loop);
            Scaling scaling = loop.scalings(value).get(0);
            int steps = 0;
            int diagonals = 0;
            for (; !loop.isComplete(steps, diagonals) && !loop.mustSwitch(steps, diagonals); steps++) {
                out.decision(scaling.held(value));
                boolean diagonal = rule.stepsDiagonally(value - threshold);
                figure.plot(rule.plotted(loop, steps, diagonals, diagonal), out);
                value += rule.change(loop, steps, diagonals, diagonal);
                diagonals += diagonal ? 1 : 0;
            }
            next = loop.next(steps, diagonals);
            if (next.isEmpty()) {
                figure.tip(loop.point(steps, diagonals)).forEach(point -> figure.plot(point, out));
            }
        }
    }
}
