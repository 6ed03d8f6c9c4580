package org.rastergrade.flaw;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Diagnoser;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Trace;

/** Finds the mixture of flaws that reproduces most of a program's drawings. */
public final class FlawSearch {
    /** A mixture is run on every input only after it has reproduced one of this many failures. */
    private static final int TARGETS = 6;

    private final FlawModel model;
    private final List<Observation> observations;
    private final BiPredicate<Observation, Trace> alike;
    private final Map<Set<Flaw>, BitSet> reproduced = new HashMap<>();

    /** {@code alike} says whether the model's trace shows what was observed, apart from what is free to differ. */
    public FlawSearch(FlawModel model, List<Observation> observations, BiPredicate<Observation, Trace> alike) {
        this.model = model;
        this.observations = observations;
        this.alike = alike;
    }

    /** The flaws that are known already, followed by those that the drawings bear out. */
    public List<Flaw> extend(List<Flaw> known) {
        List<Flaw> mixture = known;
        while (mixture.size() < Diagnoser.MOST) {
            List<Flaw> best = mixture;
            for (List<Flaw> candidate : candidates(mixture)) {
                if (merit(candidate) > merit(best)
                        && candidate.stream().skip(mixture.size()).allMatch(flaw -> borneOut(flaw, candidate))) {
                    best = candidate;
                }
            }
            if (best.size() == mixture.size()) {
                break;
            }
            mixture = best;
        }
        List<Flaw> found = mixture;
        return found.stream()
                .filter(flaw -> known.contains(flaw) || !owedTo(flaw, found).isEmpty())
                .toList();
    }

    public List<Diagnosis> diagnoses() {
        return diagnoses(extend(List.of()));
    }

    public List<Diagnosis> diagnoses(List<Flaw> mixture) {
        return mixture.stream()
                .flatMap(flaw -> diagnosis(flaw, mixture).stream())
                .toList();
    }

    /** Shows one flaw of a mixture, on an input where it acts alone if there is one. */
    public Optional<Diagnosis> diagnosis(Flaw flaw, List<Flaw> mixture) {
        BitSet alone = reproduced(List.of(flaw));
        return owedTo(flaw, mixture).stream()
                .boxed()
                .sorted(Comparator.comparing(index -> !alone.get(index)))
                .map(observations::get)
                .filter(each -> !each.pixelsRight())
                .findFirst()
                .map(flaw::seenIn);
    }

    public boolean explains(List<Flaw> mixture, Observation observation) {
        return observation.returned() && alike.test(observation, model.run(mixture, observation.problem()));
    }

    private Set<List<Flaw>> candidates(List<Flaw> mixture) {
        BitSet done = reproduced(mixture);
        int[] open = IntStream.range(0, observations.size())
                .filter(index -> !done.get(index))
                .toArray();
        List<Flaw> unused =
                model.flaws().stream().filter(flaw -> !mixture.contains(flaw)).toList();
        Set<List<Flaw>> candidates = new LinkedHashSet<>();
        int targets = Math.min(TARGETS, open.length);
        for (int i = 0; i < targets; i++) {
            Observation target = observations.get(open[i * open.length / targets]);
            List<List<Flaw>> singles = additions(mixture, unused, target);
            candidates.addAll(singles);
            // Two flaws that always show together match nothing alone.
            boolean tryPairs = singles.isEmpty() && mixture.isEmpty();
            for (int first = 0; tryPairs && first < unused.size(); first++) {
                candidates.addAll(
                        additions(with(mixture, unused.get(first)), unused.subList(first + 1, unused.size()), target));
            }
        }
        return candidates;
    }

    private List<List<Flaw>> additions(List<Flaw> mixture, List<Flaw> flaws, Observation target) {
        return flaws.stream()
                .map(flaw -> with(mixture, flaw))
                .filter(each -> explains(each, target))
                .toList();
    }

    /** A further flaw must explain more than one further drawing. */
    private double merit(List<Flaw> mixture) {
        return reproduced(mixture).cardinality() - 1.5 * mixture.size();
    }

    /** Special cases may spare a few inputs, and an unknown mistake may hide the flaw on others, but not on most. */
    private boolean borneOut(Flaw flaw, List<Flaw> mixture) {
        BitSet with = reproduced(mixture);
        BitSet without = reproduced(without(mixture, flaw));
        int gained = owedTo(flaw, mixture).cardinality();
        long contradicted = without.stream().filter(index -> !with.get(index)).count();
        if (gained < 2 || gained < 3 * contradicted) {
            return false;
        }
        long hidden = IntStream.range(0, observations.size())
                .filter(index -> !with.get(index) && !without.get(index))
                .filter(index -> shows(flaw, mixture, observations.get(index)))
                .count();
        return 2L * gained >= hidden;
    }

    private boolean shows(Flaw flaw, List<Flaw> mixture, Observation observation) {
        Picture without =
                model.run(without(mixture, flaw), observation.problem()).picture();
        return !model.run(mixture, observation.problem()).picture().matches(without, observation.tolerance());
    }

    private BitSet owedTo(Flaw flaw, List<Flaw> mixture) {
        BitSet owed = (BitSet) reproduced(mixture).clone();
        owed.andNot(reproduced(without(mixture, flaw)));
        return owed;
    }

    private BitSet reproduced(List<Flaw> mixture) {
        return reproduced.computeIfAbsent(Set.copyOf(mixture), key -> {
            BitSet indexes = new BitSet();
            for (int index = 0; index < observations.size(); index++) {
                indexes.set(index, explains(mixture, observations.get(index)));
            }
            return indexes;
        });
    }

    private static List<Flaw> with(List<Flaw> mixture, Flaw flaw) {
        List<Flaw> larger = new ArrayList<>(mixture);
        larger.add(flaw);
        return larger;
    }

    private static List<Flaw> without(List<Flaw> mixture, Flaw flaw) {
        return mixture.stream().filter(each -> !each.equals(flaw)).toList();
    }
}
