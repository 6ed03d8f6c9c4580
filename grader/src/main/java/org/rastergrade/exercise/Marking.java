package org.rastergrade.exercise;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rastergrade.algorithm.Convention;
import org.rastergrade.results.FeedbackLevel;

/**
 * How an exercise turns traces into marks.
 *
 * @param pinned the convention that the exercise demands, or null for any
 * @param required the word that made the algorithm stricter, or empty
 * @param decisionShare the part of each case that its decision values earn, from 0 to 1
 * @param rules the percentage of the exercise's points that a breach of each costs
 */
public record Marking(
        @Nullable Convention pinned,
        String required,
        double decisionShare,
        Map<Rule, Double> rules,
        Limits limits,
        FeedbackLevel feedback) {}
