package org.rastergrade.flaw;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Diagnoser;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Observation;

/** Finds the few traits that set the inputs on which a program fails apart from those on which it works. */
public final class Blame {
    /** A trait, or a failure left over, costs as much as this many working inputs that are blamed in error. */
    private static final int PENALTY = 3;

    private final List<Observation> observations;
    private final List<Trait> traits;
    private final List<BitSet> bearers = new ArrayList<>();
    private final BitSet failures;

    private Blame(List<Observation> observations, Predicate<Observation> sound, List<Trait> traits) {
        this.observations = observations;
        this.traits = traits;
        failures = where(sound.negate());
        traits.forEach(trait -> bearers.add(where(each -> trait.test().test(each.input()))));
    }

    /** Nothing, unless the program works on nearly all inputs that have none of the blamed traits. */
    public static List<Diagnosis> diagnose(
            List<Observation> observations, Predicate<Observation> sound, List<Trait> traits) {
        Blame blame = new Blame(observations, sound, traits);
        List<Integer> blamed = blame.cheapest(List.of(), 0);
        Map<String, Diagnosis> byId = new LinkedHashMap<>();
        blamed.stream().map(trait -> blame.diagnosis(trait, blamed)).forEach(each -> byId.putIfAbsent(each.id(), each));
        return List.copyOf(byId.values());
    }

    private List<Integer> cheapest(List<Integer> chosen, int next) {
        List<Integer> best = convincing(chosen) ? chosen : List.of();
        for (int trait = next; trait < traits.size() && chosen.size() < Diagnoser.MOST; trait++) {
            List<Integer> other =
                    cheapest(Stream.concat(chosen.stream(), Stream.of(trait)).toList(), trait + 1);
            if (!other.isEmpty() && (best.isEmpty() || cost(other) < cost(best))) {
                best = other;
            }
        }
        return best;
    }

    private int cost(List<Integer> chosen) {
        BitSet covered = covered(chosen);
        int caught = failing(covered).cardinality();
        return covered.cardinality() - caught + PENALTY * (failures.cardinality() - caught + chosen.size());
    }

    private boolean convincing(List<Integer> chosen) {
        BitSet covered = covered(chosen);
        int others = observations.size() - covered.cardinality();
        int leftOver = failures.cardinality() - failing(covered).cardinality();
        return others >= 3
                && 10 * leftOver <= others
                && 4 * leftOver <= failures.cardinality()
                && chosen.stream().map(trait -> only(trait, chosen)).allMatch(own -> {
                    int failed = failing(own).cardinality();
                    return failed >= 2 && 3 * failed >= own.cardinality();
                });
    }

    private Diagnosis diagnosis(int trait, List<Integer> chosen) {
        return traits.get(trait)
                .seenIn(observations.get(failing(only(trait, chosen)).nextSetBit(0)));
    }

    /** The inputs that have this trait and no other of those chosen. */
    private BitSet only(int trait, List<Integer> chosen) {
        BitSet own = covered(List.of(trait));
        own.andNot(covered(chosen.stream().filter(other -> other != trait).toList()));
        return own;
    }

    private BitSet covered(List<Integer> chosen) {
        BitSet covered = new BitSet();
        chosen.forEach(trait -> covered.or(bearers.get(trait)));
        return covered;
    }

    private BitSet failing(BitSet among) {
        BitSet failing = (BitSet) among.clone();
        failing.and(failures);
        return failing;
    }

    private BitSet where(Predicate<Observation> test) {
        BitSet indexes = new BitSet();
        for (int index = 0; index < observations.size(); index++) {
            indexes.set(index, test.test(observations.get(index)));
        }
        return indexes;
    }
}
