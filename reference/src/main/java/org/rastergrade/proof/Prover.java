package org.rastergrade.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Model;
import org.rastergrade.algorithm.Model.Hypothesis;

/**
 * Finds the cheapest set of an algorithm's declared mistakes that accounts for every failure of a program: a hypothesis
 * of one model, and restrictions for what that leaves over. It may be shared by threads.
 */
public final class Prover {
    /** Mistakes at the margin and in the reporting of values come on top of these. */
    public static final int MOST_MISTAKES = 3;

    /** The work that one program may cause. It is counted, so that the result is the same on every machine. */
    private static final long MOST_PIXELS_MODELLED = 5_000_000;

    private final List<Model> models;
    private final Excuses excuses;
    private final Prices prices;

    public Prover(Algorithm algorithm, Prices prices) {
        this.prices = prices.standard();
        models = algorithm.models();
        excuses = new Excuses(algorithm.restrictions(), this.prices);
    }

    /** No findings for a program that has passed, and nothing at all where no set accounts for everything. */
    public Optional<List<Finding>> explain(Evidence evidence) {
        return explain(evidence, Double.MAX_VALUE);
    }

    /** The same, for a caller that has no use for findings which cost as much as {@code percentToBeat}. */
    public Optional<List<Finding>> explain(Evidence evidence, double percentToBeat) {
        if (evidence.failed().isEmpty()) {
            return Optional.of(List.of());
        }
        Failures failures = new Failures(evidence, excuses);
        List<Hypothesis> hypotheses = new ArrayList<>(List.of(new Hypothesis(List.of(), observation -> List.of())));
        models.forEach(model -> hypotheses.addAll(model.hypotheses(evidence)));

        Optional<List<Finding>> best = Optional.empty();
        double bestPercent = percentToBeat;
        for (Hypothesis hypothesis : hypotheses) {
            double percent =
                    hypothesis.mistakes().stream().mapToDouble(prices::percent).sum();
            if (failures.pixelsModelled > MOST_PIXELS_MODELLED) {
                break;
            }
            HypothesisTrial trial = new HypothesisTrial(hypothesis, failures, excuses);
            if (percent > bestPercent || !trial.isPossible()) {
                continue;
            }
            for (Excuses.PricedSet set : excuses.cheapestFirst) {
                if (percent + set.leastPercent() > bestPercent) {
                    break;
                }
                if (hypothesis.mistakes().size() + set.count() <= MOST_MISTAKES) {
                    Optional<List<Finding>> findings = trial.with(set.mistakes());
                    double total = findings.map(this::percent).orElse(Double.MAX_VALUE);
                    if (total < bestPercent || (total == bestPercent && saysMore(findings, best))) {
                        best = findings;
                        bestPercent = total;
                    }
                }
            }
        }
        return best;
    }

    /** The standard price of the findings together. */
    public double percent(List<Finding> findings) {
        return findings.stream().mapToDouble(prices::percent).sum();
    }

    /** A kind of input says only where a program fails, and a model that fits some inputs does not say even that. */
    private static boolean saysMore(Optional<List<Finding>> findings, Optional<List<Finding>> other) {
        return findings.isPresent() && other.isPresent() && vagueness(findings.get()) < vagueness(other.get());
    }

    private static long vagueness(List<Finding> findings) {
        long vagueness = 0;
        for (Finding finding : findings) {
            vagueness += switch (finding.proof()) {
                case MODEL_ON_SOME_INPUTS -> 2;
                case KIND_OF_INPUT -> 1;
                case VALUES -> finding.mistake().equals(ValueMistakes.WRONG_DECISIONS) ? 3 : 0;
                default -> 0;
            };
        }
        return vagueness;
    }
}
