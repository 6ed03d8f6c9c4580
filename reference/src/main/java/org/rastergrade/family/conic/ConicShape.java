package org.rastergrade.family.conic;

import java.util.function.BiConsumer;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.spi.Plotter;

/** The inputs of an interface that draws a {@link Conic}. */
public interface ConicShape extends Shape {
    /** A region's recurrence, as a message shows it. The updates use x and y from before the step. */
    record Formulas(String start, String straight, String diagonal) {}

    /**
     * What this shape's diagnoses are called, and what they advise.
     *
     * @param origin the name of the point that the curve is mirrored around
     * @param lastRowId the id for a last row that is left out
     * @param zeroId the id for a size of 0 that is mishandled
     */
    record Wording(String origin, String lastRowId, String zeroId, String zeroHint, Formulas first, Formulas second) {}

    Conic conic(Input input);

    /** Drawing code as an instance of the interface. */
    Object rasterizer(BiConsumer<Conic, Plotter> drawing);

    Wording wording();

    @Override
    default String describe(Input input) {
        return conic(input).toString();
    }
}
