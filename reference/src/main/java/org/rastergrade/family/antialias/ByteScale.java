package org.rastergrade.family.antialias;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.flaw.Flaw;
import org.rastergrade.trace.Trace;

/** Notices intensities that run up to 255, and looks past them for other mistakes. */
final class ByteScale {
    static final int FULL = 255;
    static final Flaw FLAW =
            new Flaw("intensity-scale", "intensities run from 0 to 255", "The plotter takes them from 0 to 1.");

    private ByteScale() {}

    static List<Diagnosis> diagnose(
            Algorithm algorithm, Evidence evidence, Function<Evidence, List<Diagnosis>> others) {
        List<Observation> glaring =
                evidence.matching(each -> brightest(each) > FULL / 10.0 && brightest(each) <= FULL + 1);
        if (2 * glaring.size()
                <= evidence.matching(each -> !each.drawn().isEmpty()).size()) {
            return others.apply(evidence);
        }
        List<Diagnosis> found = new ArrayList<>(List.of(FLAW.seenIn(glaring.get(0))));
        for (Diagnosis other : others.apply(Reshading.of(evidence, algorithm, intensity -> intensity / FULL))) {
            found.add(new Diagnosis(other.id(), other.message() + " (Your intensities are divided by 255 here.)"));
        }
        return found;
    }

    private static double brightest(Observation observation) {
        Trace trace = observation.trace();
        return IntStream.range(0, trace.plotCount())
                .mapToDouble(trace::intensity)
                .max()
                .orElse(0);
    }
}
