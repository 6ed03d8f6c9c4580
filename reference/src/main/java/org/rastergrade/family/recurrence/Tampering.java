package org.rastergrade.family.recurrence;

import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.rastergrade.algorithm.Drawing;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.proof.ValueMistakes;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

/** Makes wrong programs out of a correct one. */
public record Tampering(Shape shape, Object solution) {
    /** It leaves out the pixels that pass the test. */
    public WrongProgram omitting(Mistake mistake, BiPredicate<Input, Pixel> omitted) {
        return drawing(mistake, (input, out) -> replay(input, pixel -> !omitted.test(input, pixel), true, out));
    }

    /** It draws the figure of another input. */
    public WrongProgram misreading(Mistake mistake, UnaryOperator<Input> misread) {
        return drawing(mistake, (input, out) -> drawRightly(misread.apply(input), out));
    }

    WrongProgram silent() {
        return drawing(ValueMistakes.NO_DECISIONS, (input, out) -> replay(input, pixel -> true, false, out));
    }

    public WrongProgram drawing(Mistake mistake, Drawing drawing) {
        return mistake.in(drawing);
    }

    public void drawRightly(Input input, Plotter out) {
        replay(input, pixel -> true, true, out);
    }

    private void replay(Input input, Predicate<Pixel> plotted, boolean reports, Plotter out) {
        Trace right = shape.run(solution, input);
        for (Pixel pixel : right.pixels()) {
            if (plotted.test(pixel)) {
                out.plot(pixel.x(), pixel.y());
            }
        }
        for (int step = 0; reports && step < right.decisionCount(); step++) {
            out.decision(right.decision(step));
        }
    }
}
