package org.rastergrade.family.antialias;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Words;
import org.rastergrade.family.line.Segment;
import org.rastergrade.flaw.Blame;
import org.rastergrade.flaw.Flaw;
import org.rastergrade.flaw.FlawSearch;
import org.rastergrade.trace.Trace;

/** Names what is wrong with the one intensity of each line, wherever its pixels went. */
final class SlopeShades {
    private static final int MAX_LENGTH = 8;

    private SlopeShades() {}

    static List<Diagnosis> diagnose(Evidence evidence) {
        List<Observation> lines = evidence.matching(each ->
                each.returned() && each.trace().plotCount() > 0 && length(each) > 0 && length(each) <= MAX_LENGTH);
        // Rising lines show the formula even where the signs are wrong.
        List<Observation> rising = lines.stream()
                .filter(each -> Segment.of(each.input()).octant() <= 1)
                .toList();
        FlawSearch search = new FlawSearch(FlawedSlopeIntensity.MODEL, rising, SlopeShades::sameShade);
        List<Flaw> flaws = search.extend(List.of());
        List<Diagnosis> found = new ArrayList<>(search.diagnoses(flaws));
        found.addAll(Blame.diagnose(lines, each -> each.pixelsRight() || search.explains(flaws, each), LineTraits.ALL));
        if (found.isEmpty()) {
            lines.stream()
                    .filter(each -> !sameShade(each, each.problem().reference())
                            && !each.misshaded().isEmpty())
                    .findFirst()
                    .ifPresent(
                            each -> found.add(
                                    new Diagnosis(
                                            "intensity-formula",
                                            Words.sentence(each)
                                                    + " Every pixel of a line gets the same intensity: the line's length per step, divided by √2.")));
        }
        evidence.first(each -> length(each) == 0
                        && each.trace().plotCount() > 0
                        && !each.pixelsRight()
                        && !search.explains(flaws, each))
                .filter(each -> found.isEmpty() || !Double.isFinite(each.trace().intensity(0)))
                .ifPresent(each -> found.add(new Diagnosis(
                        "zero-length",
                        Words.sentence(each)
                                + " A single point counts as a level line: follow your code with dx = dy = 0.")));
        return found;
    }

    private static boolean sameShade(Observation observation, Trace model) {
        Trace trace = observation.trace();
        return IntStream.range(0, trace.plotCount())
                .allMatch(plot -> Math.abs(trace.intensity(plot) - (model.plotCount() == 0 ? 0 : model.intensity(0)))
                        <= observation.tolerance());
    }

    private static int length(Observation observation) {
        return Segment.of(observation.input()).major();
    }
}
