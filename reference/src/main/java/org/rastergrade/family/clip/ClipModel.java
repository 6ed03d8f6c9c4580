package org.rastergrade.family.clip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.rastergrade.algorithm.Drawing;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Model;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Trace;
import org.rastergrade.trace.Vertex;

/**
 * Proves one mistake by a clipper that makes it.
 *
 * @param flaws for each mistake, the clippers that make it in the ways that students do
 * @param same whether a program's vertices stand for a model's
 */
record ClipModel(Map<Mistake, List<Drawing>> flaws, BiPredicate<List<Vertex>, List<Vertex>> same) implements Model {
    @Override
    public List<Mistake> mistakes() {
        return List.copyOf(flaws.keySet());
    }

    @Override
    public List<WrongProgram> wrongPrograms() {
        return flaws.entrySet().stream()
                .map(flaw -> flaw.getKey().in(flaw.getValue().get(0)))
                .toList();
    }

    @Override
    public List<Hypothesis> hypotheses(Evidence evidence) {
        List<Hypothesis> hypotheses = new ArrayList<>();
        flaws.forEach((mistake, clippers) ->
                hypotheses.add(new Hypothesis(List.of(mistake), seen -> predictions(clippers, seen))));
        return hypotheses;
    }

    private List<Prediction> predictions(List<Drawing> clippers, Observation seen) {
        Ending ending = seen.trace().ending();
        for (Drawing clipper : clippers) {
            Trace modelled = seen.problem().run(clipper);
            if (seen.returned()
                    && modelled.ending().returned()
                    && same.test(seen.trace().vertices(), modelled.vertices())) {
                boolean explainsValues =
                        seen.trace().decisionCount() > 0 && Arrays.equals(rough(modelled), rough(seen.trace()));
                return List.of(Prediction.of(seen.drawn(), explainsValues));
            }
            if (ending.threwLike(modelled.ending())) {
                return List.of(new Prediction(seen.drawn(), true, true));
            }
        }
        return List.of();
    }

    private static long[] rough(Trace trace) {
        return Arrays.stream(trace.decisions())
                .mapToLong(value -> Math.round(1000 * value))
                .toArray();
    }
}
