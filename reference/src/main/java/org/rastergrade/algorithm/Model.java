package org.rastergrade.algorithm;

import java.util.List;
import java.util.function.Function;
import org.rastergrade.trace.Picture;

/** Says what a program would draw if it had made certain mistakes. */
public interface Model {
    /** Every mistake that a hypothesis of this model can hold. */
    List<Mistake> mistakes();

    /** What may be wrong with the program that was observed. Of two at one price, the earlier is named. */
    List<Hypothesis> hypotheses(Evidence evidence);

    /** Programs that have these mistakes, for proving an exercise sound. */
    default List<WrongProgram> wrongPrograms() {
        return List.of();
    }

    /**
     * A few mistakes, and what they lead to.
     *
     * @param predictions gives a drawing for each style of program, or none if the observation rules the mistakes out.
     *     Most hypotheses are dropped after one call, so it should do its work only when it is called.
     */
    record Hypothesis(List<Mistake> mistakes, Function<Observation, List<Prediction>> predictions) {}

    /**
     * What a hypothesis expects of one call.
     *
     * @param explainsValues whether the reported decision values are the expected ones too; if not, they must be right
     *     for the path that was drawn
     * @param explainsEnding whether it expects the call to fail as it did, in which case the picture does not matter
     */
    record Prediction(Picture picture, boolean explainsValues, boolean explainsEnding) {
        public static Prediction of(Picture picture, boolean explainsValues) {
            return new Prediction(picture, explainsValues, false);
        }
    }
}
