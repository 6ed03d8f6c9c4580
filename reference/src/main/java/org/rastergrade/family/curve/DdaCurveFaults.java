package org.rastergrade.family.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Words;
import org.rastergrade.flaw.FlawModel;
import org.rastergrade.flaw.FlawSearch;
import org.rastergrade.flaw.Likeness;

/** The mistakes of a DDA curve: by the flaws that draw alike, or else by the kinds of curve that fail. */
record DdaCurveFaults(Evidence evidence) {
    private static final int SAMPLE = 24;

    List<Diagnosis> diagnose(FlawModel model) {
        List<Observation> curves =
                evidence.matching(each -> !isPoint(each)).stream().limit(SAMPLE).toList();
        List<Diagnosis> found = new ArrayList<>(new FlawSearch(model, curves, Likeness::same).diagnoses());
        if (found.isEmpty()) {
            only(
                            slope -> slope < -1,
                            "negative-direction",
                            "falls steeply",
                            "Compare the size of the slope with 1, let y follow its sign, and keep x growing.")
                    .or(() -> only(
                            slope -> Math.abs(slope) > 1,
                            "steep-slope",
                            "is steep",
                            "There y takes the unit step, and x the fraction."))
                    .or(() -> only(
                            slope -> slope < 0,
                            "negative-direction",
                            "falls",
                            "Follow your code with a negative slope."))
                    .ifPresent(found::add);
        }
        if (found.stream().noneMatch(each -> each.id().equals("endpoint-missing"))) {
            singlePoint().ifPresent(found::add);
        }
        return found;
    }

    /** A wrong pixel may be the work of another mistake, so it counts only when nothing else fails. */
    private Optional<Diagnosis> singlePoint() {
        boolean alone = evidence.failed().stream().allMatch(DdaCurveFaults::isPoint);
        return evidence.first(each -> isPoint(each)
                        && !each.passed()
                        && (alone || each.drawn().isEmpty()))
                .map(each -> new Diagnosis(
                        "zero-length", Words.sentence(each) + " When x0 equals x1 the curve is one pixel."));
    }

    /** Blames a kind of slope when most curves that have it fail, and no others do. */
    private Optional<Diagnosis> only(DoublePredicate kind, String id, String verb, String hint) {
        Predicate<Observation> having = each -> {
            Cubic cubic = Cubic.of(each.input());
            return cubic.points().anyMatch(point -> kind.test(cubic.slope(point.x())));
        };
        List<Observation> failed = evidence.matching(each -> !each.passed() && !isPoint(each));
        if (!failed.stream().allMatch(having)
                || 2 * failed.size() <= evidence.matching(having).size()) {
            return Optional.empty();
        }
        return Optional.of(new Diagnosis(
                id, Words.sentence(failed.get(0)) + " It fails only where a curve " + verb + ". " + hint));
    }

    private static boolean isPoint(Observation observation) {
        Cubic cubic = Cubic.of(observation.input());
        return cubic.x0() == cubic.x1();
    }
}
