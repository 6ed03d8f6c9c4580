package org.rastergrade.algorithm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Trace;

/** Diagnoses a program by finding the known mistakes that draw the same wrong pictures. */
public final class Lookalikes {
    /** Running every mistake on every input would cost more than it tells. */
    private static final int SAMPLE = 60;

    /** The share of a mistake's own failures that a program must reproduce. The rest may fall to a second mistake. */
    private static final double CONVINCING = 0.5;

    private record Match(Mistake mistake, List<Observation> explained) {}

    private Lookalikes() {}

    public static List<Diagnosis> diagnose(Algorithm algorithm, Evidence evidence) {
        List<Observation> sample =
                evidence.all().subList(0, Math.min(SAMPLE, evidence.all().size()));
        List<Observation> failed = evidence.failed();
        Set<Observation> inputs = new LinkedHashSet<>(sample);
        inputs.addAll(failed.subList(0, Math.min(SAMPLE, failed.size())));

        List<Match> matches = new ArrayList<>();
        for (Mistake mistake : algorithm.mistakes()) {
            match(algorithm, mistake, inputs).ifPresent(matches::add);
        }
        matches.sort(Comparator.comparingInt(match -> -match.explained().size()));

        List<Diagnosis> diagnoses = new ArrayList<>();
        Set<Observation> explained = new HashSet<>();
        for (Match match : matches) {
            if (explained.addAll(match.explained())) {
                Mistake mistake = match.mistake();
                diagnoses.add(new Diagnosis(
                        mistake.id(),
                        Words.sentence(match.explained().get(0)) + " That is what happens when " + mistake.description()
                                + ". " + mistake.hint()));
            }
        }
        return diagnoses;
    }

    private static Optional<Match> match(Algorithm algorithm, Mistake mistake, Set<Observation> observations) {
        Marker marker = Marker.pixelsOnly(algorithm);
        List<Observation> explained = new ArrayList<>();
        int failures = 0;
        for (Observation observation : observations) {
            Trace theirs = observation.problem().run(mistake.program());
            if (!marker.mark(observation.problem(), theirs).pixelsRight()) {
                failures++;
                if (!observation.pixelsRight() && alike(theirs, observation)) {
                    explained.add(observation);
                }
            }
        }
        return explained.size() > CONVINCING * failures ? Optional.of(new Match(mistake, explained)) : Optional.empty();
    }

    private static boolean alike(Trace theirs, Observation observation) {
        Ending ending = observation.trace().ending();
        if (!theirs.ending().returned()) {
            return theirs.ending().ranAway()
                    ? ending.ranAway()
                    : ending.kind() == theirs.ending().kind();
        }
        return ending.returned() && theirs.picture().matches(observation.drawn(), observation.tolerance());
    }
}
