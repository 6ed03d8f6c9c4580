package org.rastergrade.assess.judge;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rastergrade.algorithm.Convention;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.MistakeSize;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Step;
import org.rastergrade.algorithm.Walk;
import org.rastergrade.proof.Finding;
import org.rastergrade.proof.ValueMistakes;
import org.rastergrade.trace.Pixel;

/** Explains how a correct program differs from the convention that an exercise pins. */
final class ConventionAdvice {
    private ConventionAdvice() {}

    /** Takes the same inputs twice: marked against the pinned convention, and marked leniently. */
    static Optional<Finding> find(
            Convention pinned, @Nullable Convention recognised, List<Observation> strict, List<Observation> lenient) {
        for (int i = 0; i < strict.size(); i++) {
            Observation observation = strict.get(i);
            // A line of one step fits too many forms by chance to say anything by.
            if (!observation.passed()
                    && lenient.get(i).passed()
                    && observation.walk().length() > 1
                    && (!strictlyByChance(strict, lenient)
                            || observation.walk().brokenTie().isPresent())) {
                String yours = recognised == null || recognised.equals(pinned)
                        ? ""
                        : " Yours is the " + recognised.name() + " form, which " + recognised.description() + ".";
                String advice = "This exercise asks for the " + pinned.name() + " convention, where the decision value "
                        + pinned.description() + "." + yours + tie(observation);
                boolean onlyTies = recognised == null || recognised.form().equals(pinned.form());
                Mistake other = ValueMistakes.OTHER_CONVENTION;
                Mistake mistake = new Mistake(
                        other.id(), onlyTies ? MistakeSize.EDGE : other.size(), other.description(), advice);
                return Optional.of(new Finding(mistake, Finding.Proof.VALUES, 1, Optional.of(observation)));
            }
        }
        return Optional.empty();
    }

    /** Whether the lenient marking rescues so few inputs that the program is simply wrong. */
    private static boolean strictlyByChance(List<Observation> strict, List<Observation> lenient) {
        long rescued = IntStream.range(0, strict.size())
                .filter(i -> !strict.get(i).passed() && lenient.get(i).passed())
                .count();
        long stillWrong = lenient.stream()
                .limit(strict.size())
                .filter(each -> each.pixelsRight() && !each.passed())
                .count();
        return rescued < stillWrong;
    }

    private static String tie(Observation observation) {
        Walk walk = observation.walk();
        Optional<Step> tie = walk.brokenTie().stream().boxed().findFirst().flatMap(walk::step);
        if (tie.isPresent()
                && (walk.firstDifference(observation.trace()).isEmpty()
                        || observation.trace().decisionCount() == 0)) {
            Step step = tie.get();
            Pixel other = step.taken().equals(step.straight()) ? step.diagonal() : step.straight();
            return " There is a tie after " + step.from() + ": you go to " + step.taken()
                    + ", and the convention goes to " + other + ".";
        }
        return "";
    }
}
