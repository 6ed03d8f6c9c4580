package org.rastergrade.family.conic;

import java.util.List;
import java.util.function.BiConsumer;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.family.recurrence.AlteredPrograms;
import org.rastergrade.spi.Plotter;

/** The inputs of an interface that draws a {@link Conic}. */
public interface ConicShape extends Shape {
    Conic conic(Input input);

    /** Drawing code as an instance of the interface. */
    Object rasterizer(BiConsumer<Conic, Plotter> drawing);

    /** Midpoint programs with the mistakes that only this kind of conic allows. */
    List<WrongProgram> wrongPrograms(AlteredPrograms altered);

    @Override
    default String describe(Input input) {
        return conic(input).toString();
    }
}
