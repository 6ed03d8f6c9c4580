package org.rastergrade.family.recurrence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Model;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.trace.Ending;

/**
 * Proves that a program's loops are the correct ones but for one or two parts. Where it reports its values, a start or
 * an update may be wrong in any way, since all the other parts are checked against them. Where it does not, wrong
 * formulas are tried until one gives the same pixels.
 */
public final class RecurrenceModel implements Model {
    private final Function<Input, SteppedFigure> figures;
    private final int regions;
    private final List<Alteration> singles;
    private final List<Alteration> pairs = new ArrayList<>();

    /**
     * A model for a family of figures.
     *
     * @param curved whether the updates depend on x and y
     * @param own alterations that only this family knows
     */
    public RecurrenceModel(Function<Input, SteppedFigure> figures, int regions, boolean curved, List<Alteration> own) {
        this.figures = figures;
        this.regions = regions;
        singles = RecurrenceMistakes.alterations(regions, curved, own);
    }

    @Override
    public List<Mistake> mistakes() {
        Set<Mistake> mistakes = new LinkedHashSet<>(List.of(RecurrenceMistakes.TIE_RULE));
        for (Alteration alteration : singles) {
            if (!alteration.isLocal()) {
                mistakes.addAll(alteration.mistakes());
            }
        }
        return List.copyOf(mistakes);
    }

    @Override
    public List<Hypothesis> hypotheses(Evidence evidence) {
        IdentityHashMap<Observation, DrawnPath> known = new IdentityHashMap<>();
        Function<Observation, DrawnPath> paths =
                seen -> known.computeIfAbsent(seen, each -> DrawnPath.of(each, figures.apply(each.input())));
        List<Hypothesis> hypotheses = new ArrayList<>();
        // A replay follows the drawing at every tie, so the correct loops stand for any rule there.
        List<LoopRule> right = Collections.nCopies(regions, LoopRule.RIGHT);
        hypotheses.add(
                new Hypothesis(List.of(RecurrenceMistakes.TIE_RULE), seen -> predict(paths.apply(seen), right, false)));

        List<Alteration> found = search(evidence, paths, true);
        boolean byValues = !found.isEmpty();
        for (Alteration alteration : byValues ? found : search(evidence, paths, false)) {
            hypotheses.add(new Hypothesis(alteration.mistakes(), seen -> {
                DrawnPath path = paths.apply(seen);
                boolean checked = byValues && path.reportsValues();
                return checked || !alteration.needsValues() ? predict(path, alteration.rules(), checked) : List.of();
            }));
        }
        return hypotheses;
    }

    private List<Alteration> search(Evidence evidence, Function<Observation, DrawnPath> paths, boolean byValues) {
        AlterationSearch search = new AlterationSearch(evidence, paths, regions, byValues);
        search.consider(singles);
        if (search.isOpen() && !byValues) {
            search.consider(WrongTerms.alterations(search.exampleLoop(), regions));
        }
        if (search.isOpen()) {
            search.consider(pairs());
        }
        return search.kept();
    }

    private synchronized List<Alteration> pairs() {
        if (!pairs.isEmpty()) {
            return pairs;
        }
        for (int second = 1; second < singles.size(); second++) {
            for (Alteration first : singles.subList(0, second)) {
                first.and(singles.get(second)).ifPresent(pairs::add);
            }
        }
        return pairs;
    }

    private static List<Prediction> predict(DrawnPath path, List<LoopRule> rules, boolean byValues) {
        Ending ending = path.observation().trace().ending();
        for (int blemishes = 0; blemishes <= Replay.MOST_BLEMISHES; blemishes++) {
            Optional<Replay> replay = Replay.of(path, rules, byValues, blemishes);
            if (replay.isPresent() && (replay.get().metTie() || !rules.stream().allMatch(LoopRule.RIGHT::equals))) {
                return List.of(new Prediction(
                        replay.get().picture(),
                        byValues,
                        ending.ranAway() && replay.get().missesEnd()));
            }
        }
        return List.of();
    }
}
