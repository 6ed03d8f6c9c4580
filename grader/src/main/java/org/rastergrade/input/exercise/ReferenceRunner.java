package org.rastergrade.input.exercise;

import java.util.List;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.trace.Trace;

/** Runs an instructor's own solution in isolation. */
@FunctionalInterface
public interface ReferenceRunner {
    /** One trace for each input. */
    List<Trace> run(OwnReference reference, Shape shape, Limits limits, List<Input> inputs);

    /** For places that only ever see a student's copy of an exercise. */
    ReferenceRunner NONE = (reference, shape, limits, inputs) -> {
        throw new BadInputException("this exercise names the instructor's own solution, " + reference.source()
                + "; use the copy that 'handout' writes");
    };
}
