package org.rastergrade.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Model;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Trace;

/**
 * A program with a switch for each mistake, which follows the drawing under study wherever it is free to choose. So
 * it fits a program that settles every tie in a different way.
 *
 * @param parts for each part of the program, the mistakes of which it can have one. Of two mistakes that give the
 *     same drawings, the earlier is named.
 * @param styles makes rasterizers that have the given mistakes, one for each way in which those can show
 */
public record GuidedModel(List<List<Mistake>> parts, BiFunction<List<Mistake>, Guide, List<?>> styles)
        implements Model {
    @Override
    public List<Mistake> mistakes() {
        return parts.stream().flatMap(List::stream).toList();
    }

    @Override
    public List<WrongProgram> wrongPrograms() {
        return mistakes().stream().map(this::wrongProgram).toList();
    }

    private WrongProgram wrongProgram(Mistake mistake) {
        return mistake.in(styles.apply(List.of(mistake), Guide.NONE).get(0));
    }

    @Override
    public List<Hypothesis> hypotheses(Evidence evidence) {
        List<Hypothesis> hypotheses = new ArrayList<>();
        for (List<List<Mistake>> flawedParts : Subsets.of(parts, Prover.MOST_MISTAKES)) {
            if (!flawedParts.isEmpty()) {
                addMixtures(List.of(), flawedParts, hypotheses);
            }
        }
        return hypotheses;
    }

    private void addMixtures(List<Mistake> mixture, List<List<Mistake>> flawedParts, List<Hypothesis> hypotheses) {
        if (mixture.size() == flawedParts.size()) {
            hypotheses.add(new Hypothesis(mixture, observation -> predictions(mixture, observation)));
            return;
        }
        for (Mistake mistake : flawedParts.get(mixture.size())) {
            List<Mistake> larger = new ArrayList<>(mixture);
            larger.add(mistake);
            addMixtures(larger, flawedParts, hypotheses);
        }
    }

    private List<Prediction> predictions(List<Mistake> mixture, Observation seen) {
        Ending.Kind ending = seen.trace().ending().kind();
        if (ending != Ending.Kind.RETURNED && ending != Ending.Kind.THREW) {
            return List.of();
        }
        List<Prediction> predictions = new ArrayList<>();
        for (Object program : styles.apply(mixture, new Guide(seen.drawn()))) {
            Trace modelled = seen.problem().run(program);
            if (modelled.ending().kind() != ending) {
                continue;
            }
            // An exception alone proves little, so what was drawn before it must be the same too.
            boolean same = modelled.picture().matches(seen.drawn(), seen.tolerance());
            Prediction prediction = new Prediction(modelled.picture(), false, same);
            if (same) {
                return List.of(prediction);
            }
            predictions.add(prediction);
        }
        return predictions;
    }
}
