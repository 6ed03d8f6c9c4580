package org.rastergrade.family.recurrence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.rastergrade.algorithm.Mistake;

/**
 * A program that departs from the correct loops, and the mistakes that this amounts to.
 *
 * @param rules one for each region
 * @param isLoose whether it could match a path of straight steps alone, or of diagonal ones, by chance
 */
public record Alteration(List<Mistake> mistakes, List<LoopRule> rules, boolean isLoose) {
    private static final String IN_REGION = "in region ";

    /** The mistake in each region by itself, and then in all of them. */
    public static List<Alteration> inAnyRegion(Mistake mistake, LoopRule rule, int regions) {
        List<Alteration> all = new ArrayList<>();
        for (int region = 0; regions > 1 && region < regions; region++) {
            List<LoopRule> rules = new ArrayList<>(Collections.nCopies(regions, LoopRule.RIGHT));
            rules.set(region, rule);
            all.add(of(mistake.or(IN_REGION + (region + 1) + ", " + mistake.description()), rules));
        }
        all.add(of(mistake, Collections.nCopies(regions, rule)));
        return all;
    }

    static Alteration of(Mistake mistake, List<LoopRule> rules) {
        return new Alteration(List.of(mistake), rules, false);
    }

    Alteration loose() {
        return new Alteration(mistakes, rules, true);
    }

    /** Whether its description names one region. */
    boolean isLocal() {
        return mistakes.get(0).description().startsWith(IN_REGION);
    }

    boolean needsValues() {
        return rules.stream().anyMatch(rule -> rule.trustedParts() > 0);
    }

    /** Both at once, where they concern different parts. Two of one id are the same mistake at twin places. */
    Optional<Alteration> and(Alteration other) {
        List<LoopRule> merged = new ArrayList<>();
        for (int region = 0; region < rules.size(); region++) {
            rules.get(region).and(other.rules.get(region)).ifPresent(merged::add);
        }
        if (merged.size() < rules.size()) {
            return Optional.empty();
        }
        Mistake first = mistakes.get(0);
        Mistake second = other.mistakes.get(0);
        List<Mistake> both = first.id().equals(second.id()) ? List.of(first) : List.of(first, second);
        return Optional.of(new Alteration(both, merged, isLoose || other.isLoose));
    }
}
