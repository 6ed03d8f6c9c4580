package org.rastergrade.results;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one place where scores are rounded. */
public final class Scores {
    private static final BigDecimal CENT = new BigDecimal("0.01");

    private Scores() {}

    public static double round(double score) {
        return cents(score).doubleValue();
    }

    /** Two decimals, but never the maximum: that is for work without a fault. */
    public static double shortOf(double max, double score) {
        return cents(score).min(cents(max).subtract(CENT)).max(BigDecimal.ZERO).doubleValue();
    }

    /** The same share of another maximum. Less than full marks stays less. */
    public static double scale(double score, double max, double newMax) {
        return score >= max ? round(score / max * newMax) : shortOf(newMax, score / max * newMax);
    }

    /** Divides the points by the weights, or evenly if all are 0. Rounding the running total makes the parts add up. */
    public static List<Double> divide(double points, List<Double> weights) {
        double total = weights.stream().mapToDouble(weight -> weight).sum();
        List<Double> parts = new ArrayList<>();
        double before = 0;
        for (double weight : weights) {
            double after = before + points * (total == 0 ? 1.0 / weights.size() : weight / total);
            parts.add(round(round(after) - round(before)));
            before = after;
        }
        return parts;
    }

    private static BigDecimal cents(double score) {
        // The first rounding drops the error of binary fractions, so that 0.125 computed as 0.12499... goes up too.
        return BigDecimal.valueOf(Math.round(score * 1e8), 8).setScale(2, RoundingMode.HALF_UP);
    }

    /** At most two decimals, with a point and without trailing zeros. */
    public static String format(double score) {
        return cents(score).stripTrailingZeros().toPlainString();
    }

    /** Such as "8.5 / 10". An unknown score is a question mark. */
    public static String outOf(@Nullable Double score, double max) {
        return (score == null ? "?" : format(score)) + " / " + format(max);
    }
}
