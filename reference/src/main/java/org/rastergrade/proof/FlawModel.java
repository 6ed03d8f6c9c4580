package org.rastergrade.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Model;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Walk;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Trace;

/**
 * A program with a switch for each mistake.
 *
 * @param mistakes the likelier first, which settles a choice between two that give the same drawings
 * @param styles each makes a rasterizer that has the given mistakes, and is correct with none. There are several where
 *     correct programs differ, as in how they settle ties; a student's program may follow any of them on each input.
 */
public record FlawModel(List<Mistake> mistakes, List<Function<List<Mistake>, Object>> styles) implements Model {
    public static FlawModel of(List<Mistake> mistakes, Function<List<Mistake>, Object> program) {
        return new FlawModel(mistakes, List.of(program));
    }

    @Override
    public List<WrongProgram> wrongPrograms() {
        return mistakes.stream()
                .map(mistake -> mistake.in(styles.get(0).apply(List.of(mistake))))
                .toList();
    }

    @Override
    public List<Hypothesis> hypotheses(Evidence evidence) {
        List<Hypothesis> hypotheses = new ArrayList<>();
        for (List<Mistake> mixture : Subsets.of(mistakes, Prover.MOST_MISTAKES)) {
            if (!mixture.isEmpty()) {
                hypotheses.add(new Hypothesis(mixture, observation -> predictions(mixture, observation)));
            }
        }
        return hypotheses;
    }

    private List<Prediction> predictions(List<Mistake> mixture, Observation observation) {
        List<Prediction> predictions = new ArrayList<>();
        Ending seen = observation.trace().ending();
        for (Function<List<Mistake>, Object> style : styles) {
            Trace modelled = observation.problem().run(style.apply(mixture));
            Ending expected = modelled.ending();
            if (expected.returned()) {
                predictions.add(Prediction.of(modelled.picture(), sameValues(modelled, observation.trace())));
            } else if (expected.ranAway() ? seen.ranAway() : expected.kind() == seen.kind()) {
                predictions.add(new Prediction(observation.drawn(), true, true));
            }
        }
        return predictions;
    }

    private static boolean sameValues(Trace modelled, Trace seen) {
        if (modelled.decisionCount() == 0 || Math.abs(modelled.decisionCount() - seen.decisionCount()) > 1) {
            return false;
        }
        int shared = Math.min(modelled.decisionCount(), seen.decisionCount());
        for (int step = 0; step < shared; step++) {
            if (Math.abs(modelled.decision(step) - seen.decision(step)) > Walk.EXACT) {
                return false;
            }
        }
        return shared > 0;
    }
}
