package org.rastergrade.family.conic;

import java.util.ArrayList;
import java.util.List;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.family.circle.CircleGaps;
import org.rastergrade.family.recurrence.Alteration;
import org.rastergrade.family.recurrence.AlteredPrograms;
import org.rastergrade.family.recurrence.LoopRule;
import org.rastergrade.family.recurrence.RecurrenceMistakes;
import org.rastergrade.family.recurrence.Tampering;

/** The mistakes in the loops of a conic that other figures cannot have, and the wrong programs of every conic. */
public final class ConicMistakes {
    private static final Mistake EXCHANGED_RADII =
            RecurrenceMistakes.WRONG_INCREMENT.or("x and y have each other's coefficient in the updates");
    private static final Mistake EXCHANGED_IN_START =
            RecurrenceMistakes.INITIAL_DECISION.or("x and y have each other's coefficient in the starting value");

    private ConicMistakes() {}

    static List<Alteration> alterations() {
        LoopRule exchanged = LoopRule.RIGHT.withUpdates((loop, steps, diagonals, diagonal) -> {
            RegionLoop region = (RegionLoop) loop;
            return region.exchangedAt(steps + 1, diagonals + (diagonal ? 1 : 0)) - region.exchangedAt(steps, diagonals);
        });
        List<Alteration> all = new ArrayList<>(Alteration.inAnyRegion(EXCHANGED_RADII, exchanged, 2));
        all.addAll(Alteration.inAnyRegion(
                EXCHANGED_IN_START, LoopRule.RIGHT.withStart(loop -> ((RegionLoop) loop).exchangedAt(0, 0)), 2));
        return all;
    }

    static List<WrongProgram> wrongPrograms(ConicShape shape, AlteredPrograms altered) {
        Tampering tampering = altered.tampering();
        List<WrongProgram> programs = new ArrayList<>(altered.usual());
        programs.add(altered.updatingLate());
        programs.add(altered.losingTheHalf());
        programs.add(tampering.omitting(
                CircleGaps.MISSING_OCTANTS.or("the left side is never plotted"),
                (input, pixel) -> pixel.x() < shape.conic(input).origin().x()));
        programs.add(tampering.omitting(
                CircleGaps.AXIS_PIXEL_MISSING.or("the starting point is not plotted"),
                (input, pixel) ->
                        shape.conic(input).fold(pixel).equals(shape.conic(input).start())));
        programs.add(tampering.omitting(ConicGaps.ONE_REGION, (input, pixel) -> {
            Conic conic = shape.conic(input);
            return !conic.regionTests().get(0).test(conic.fold(pixel));
        }));
        CorrectConic usual = new CorrectConic(0, ValueForm.CLASSIC::of, true);
        programs.add(CircleGaps.CENTER_IGNORED
                .or("the curve is always drawn around (0,0)")
                .in(shape.rasterizer((conic, out) -> usual.draw(conic.unmoved(), out))));
        programs.addAll(shape.wrongPrograms(altered));
        return programs;
    }

    /** Programs whose numbers are too narrow for a large curve. */
    public static List<WrongProgram> withNarrowNumbers(AlteredPrograms altered) {
        return List.of(
                altered.following(NumberRangeModel.OVERFLOW, LoopRule.RIGHT.withStart(loop -> {
                    long product = (long) ((RegionLoop) loop).constantTerm();
                    return loop.at(0, 0) + (double) (loop.region() * (product - (int) product));
                })),
                altered.following(
                        NumberRangeModel.FLOAT_PRECISION, LoopRule.RIGHT.withStart(loop -> (float) loop.at(0, 0))));
    }
}
