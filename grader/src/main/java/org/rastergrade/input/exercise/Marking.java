package org.rastergrade.input.exercise;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rastergrade.algorithm.Convention;
import org.rastergrade.algorithm.Words;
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

    /** What the file says that its author may not have meant. */
    public List<String> doubts() {
        List<String> doubts = new ArrayList<>();
        if (scheme == Scheme.BY_CASE_UNSAID) {
            doubts.add(
                    "It is marked by case, as format 1 is. To mark it by mistake, write 'format: 2' at the top of its own file, or for a bundled exercise at the top of the assignment. Nothing else has to change.");
        }
        costs.forEach((key, percent) -> {
            if (percent > 0 && percent < 1) {
                doubts.add("Prices are in percent, so '" + key + "' costs only " + Words.number(percent)
                        + "% of the points. Did you mean " + Words.number(100 * percent) + "?");
            }
        });
        return doubts;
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
