package org.rastergrade.input.exercise;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rastergrade.algorithm.Convention;
import org.rastergrade.proof.Prices;
import org.rastergrade.results.FeedbackLevel;

/**
 * How an exercise turns traces into marks.
 *
 * @param pinned the convention that the exercise demands, or null for any
 * @param required the word that made the algorithm stricter, or empty
 * @param decisionShare the part of each case that its decision values earn, from 0 to 1
 * @param rules the percentage of the exercise's points that a breach of each costs
 * @param costs the exercise's own prices in percent, by the id of a size or of a mistake
 */
public record Marking(
        Scheme scheme,
        Map<String, Double> costs,
        @Nullable Convention pinned,
        String required,
        double decisionShare,
        Map<Rule, Double> rules,
        Limits limits,
        FeedbackLevel feedback) {

    /** Where the score comes from. */
    public enum Scheme {
        /** Full marks less the price of each proven mistake. */
        BY_MISTAKE,
        /** The cases that pass. */
        BY_CASE,
        /** The same, because a file of format 1 does not say. */
        BY_CASE_UNSAID;

        public String id() {
            return this == BY_MISTAKE ? "by-mistake" : "by-case";
        }
    }

    public boolean byMistake() {
        return scheme == Scheme.BY_MISTAKE;
    }

    public Prices prices() {
        return new Prices(costs, decisionShare);
    }

    /** A file of format 1 keeps its marks, so the bundled exercises that it names do not ask for a method. */
    Marking under(Scheme other) {
        Map<Rule, Double> kept = new LinkedHashMap<>(rules);
        kept.keySet().removeIf(rule -> other == Scheme.BY_CASE_UNSAID && rule.asksForMethod());
        return new Marking(other, costs, pinned, required, decisionShare, kept, limits, feedback);
    }
}
