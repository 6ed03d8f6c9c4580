package org.rastergrade.family.conic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Model;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.trace.Ending;

/** Adds to another model the mistakes that show only on large curves: numbers that outgrow an int or a float. */
record NumberRangeModel(ConicShape shape, Model ofLoops) implements Model {
    static final Mistake OVERFLOW = Mistake.edge(
            "overflow",
            "the numbers of a large curve outgrow their type",
            "A product of ints overflows beyond 2147483647, even when it is then stored in a long. Widen the radii to long or double before you multiply.");
    static final Mistake FLOAT_PRECISION = Mistake.edge(
            "float-precision",
            "the decision values of a large curve lose their last digits",
            "A float keeps only seven digits: compute every term in double or long.");

    /** From here on, a small multiple of F's constant term no longer fits an int. */
    private static final double INT_LIMIT = 0x1p28;

    /** From here on, a float cannot hold quarters. */
    private static final double FLOAT_LIMIT = 0x1p22;

    /** The share of F's constant term that a float's rounding errors stay below. */
    private static final double FLOAT_ERROR = 0x1p-20;

    @Override
    public List<Mistake> mistakes() {
        List<Mistake> mistakes = new ArrayList<>(ofLoops.mistakes());
        mistakes.addAll(List.of(OVERFLOW, FLOAT_PRECISION));
        return mistakes;
    }

    @Override
    public List<Hypothesis> hypotheses(Evidence evidence) {
        List<Hypothesis> hypotheses = new ArrayList<>(ofLoops.hypotheses(evidence));
        List<Hypothesis> onSmallCurves = new ArrayList<>(hypotheses);
        onSmallCurves.add(0, new Hypothesis(List.of(), seen -> List.of(Prediction.of(seen.expected(), false))));
        boolean coarse = evidence.first(this::startsCoarsely).isPresent();
        for (Hypothesis small : onSmallCurves) {
            if (coarse) {
                hypotheses.add(adding(List.of(FLOAT_PRECISION), this::isOnlyCoarse, small));
                hypotheses.add(adding(
                        List.of(OVERFLOW, FLOAT_PRECISION), seen -> isOnlyCoarse(seen) || mayOverflow(seen), small));
            } else {
                hypotheses.add(adding(List.of(OVERFLOW), this::mayOverflow, small));
            }
        }
        return hypotheses;
    }

    private static Hypothesis adding(List<Mistake> added, Predicate<Observation> explained, Hypothesis small) {
        List<Mistake> mistakes = new ArrayList<>(small.mistakes());
        mistakes.addAll(added);
        return new Hypothesis(
                mistakes,
                seen -> explained.test(seen)
                        ? List.of(new Prediction(seen.drawn(), true, true))
                        : small.predictions().apply(seen));
    }

    /** An overflow throws nothing, so an exception on a large curve has another cause. */
    private boolean mayOverflow(Observation seen) {
        boolean looped = seen.trace().ending().kind() == Ending.Kind.STEP_LIMIT
                || seen.trace().ending().kind() == Ending.Kind.PLOT_LIMIT;
        return magnitude(seen) >= INT_LIMIT && (seen.returned() || looped);
    }

    /** Whether the first wrong value is as nearly right as a float would be. */
    private boolean startsCoarsely(Observation seen) {
        int step = seen.walk().firstDifference(seen.trace()).orElse(Integer.MAX_VALUE);
        return step < comparable(seen) && isNearlyRight(seen, step, FLOAT_ERROR);
    }

    /** A float's errors add up along the curve, but stay far below those of an overflow. */
    private boolean isOnlyCoarse(Observation seen) {
        for (int step = 0; step < comparable(seen); step++) {
            if (!isNearlyRight(seen, step, 16 * FLOAT_ERROR)) {
                return false;
            }
        }
        return seen.returned() && comparable(seen) > 0;
    }

    private boolean isNearlyRight(Observation seen, int step, double share) {
        double error = Math.abs(seen.trace().decision(step) - seen.walk().expected(step));
        return magnitude(seen) >= FLOAT_LIMIT && error <= share * magnitude(seen);
    }

    private static int comparable(Observation seen) {
        return Math.min(seen.walk().length(), seen.trace().decisionCount());
    }

    private double magnitude(Observation seen) {
        return -shape.conic(seen.input()).f(0, 0);
    }
}
