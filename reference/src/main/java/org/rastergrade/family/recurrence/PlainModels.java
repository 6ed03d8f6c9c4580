package org.rastergrade.family.recurrence;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Convention;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Model;
import org.rastergrade.algorithm.Model.Prediction;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Walk;
import org.rastergrade.proof.ValueMistakes;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Trace;

/** Models of one mistake each, which need no search. */
public final class PlainModels {
    public static final Mistake NEVER_ENDS = Mistake.slip(
            "never-ends",
            "the loop draws the figure, but misses its end and goes on",
            "Check that every pass moves toward the end, and cannot step past the value that you wait for.");
    private static final Mistake OTHER_SCALE = ValueMistakes.OTHER_CONVENTION.or(
            "the decision variable is sound, but it is not in a form that the exercise accepts");

    private static final int LONG_START = 100;

    private record SingleMistake(Mistake mistake, Function<Observation, Prediction> prediction) implements Model {
        @Override
        public List<Mistake> mistakes() {
            return List.of(mistake);
        }

        @Override
        public List<Hypothesis> hypotheses(Evidence evidence) {
            return List.of(new Hypothesis(mistakes(), seen -> List.of(prediction.apply(seen))));
        }
    }

    private PlainModels() {}

    /** A program that runs away after it has drawn the whole figure. */
    public static Model missedEnd() {
        return new SingleMistake(
                NEVER_ENDS,
                seen -> new Prediction(
                        seen.expected(), false, seen.trace().ending().ranAway() && drawsTheFigure(seen)));
    }

    /** Only the start of a runaway's trace is kept, which may end inside a large figure. */
    private static boolean drawsTheFigure(Observation seen) {
        boolean startsRightly =
                seen.drawn().size() >= LONG_START && seen.extra().isEmpty();
        return startsRightly || seen.missing().isEmpty();
    }

    /** A program that draws the right figure for another input. */
    public static Model misreadInput(Mistake mistake, Algorithm algorithm, UnaryOperator<Input> misread) {
        return new SingleMistake(mistake, seen -> {
            Picture other = algorithm.nearestCorrect(algorithm.problem(misread.apply(seen.input())), seen.trace());
            return Prediction.of(other, !seen.pixelsRight() && seen.trace().decisionCount() > 0);
        });
    }

    /** A program whose values are the right ones on a scale of its own. */
    public static Model otherScale(Algorithm algorithm) {
        return new SingleMistake(OTHER_SCALE, seen -> Prediction.of(seen.expected(), isRescaled(seen, algorithm)));
    }

    /** Values of no known form do not show from which end a line was walked, so correct programs are compared too. */
    private static boolean isRescaled(Observation seen, Algorithm algorithm) {
        if (isRescaled(seen.trace(), seen.walk())) {
            return true;
        }
        for (Convention convention : algorithm.conventions()) {
            if (isRescaled(
                    seen.trace(),
                    Walk.exactly(seen.problem().run(convention.solution()).decisions()))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isRescaled(Trace trace, Walk walk) {
        int unused = trace.decisionCount() - walk.length();
        if (unused < 0 || unused > 1) {
            return false;
        }
        double factor = 1;
        for (int step = 1; step < walk.length(); step++) {
            if (walk.expected(step) != walk.expected(0)) {
                factor = (trace.decision(step) - trace.decision(0)) / (walk.expected(step) - walk.expected(0));
                break;
            }
        }
        for (int step = 1; step < walk.length(); step++) {
            double change = (trace.decision(step) - trace.decision(0)) / factor;
            // A scale of 1 / dx is held in a float as often as not, so this allows far more than for a value.
            if (!(Math.abs(change - (walk.expected(step) - walk.expected(0))) < 0.25)) {
                return false;
            }
        }
        return true;
    }
}
