package org.rastergrade.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rastergrade.algorithm.DecisionCounts;
import org.rastergrade.algorithm.Diagnoser;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Words;
import org.rastergrade.recurrence.RecurrenceFaults;
import org.rastergrade.trace.Pixel;

/** Names the mistakes of a line program, causes before their symptoms. */
final class LineDiagnosis {
    /** Short lines show every mistake that is named here, and cost little to study. */
    private static final int MAX_LENGTH = 12;

    private final Evidence evidence;
    private final boolean decides;
    private final List<Sighting> sightings;
    private final Octants octants;
    private final DirectionFaults directions;

    LineDiagnosis(Evidence evidence, boolean decides) {
        this.evidence = evidence;
        this.decides = decides;
        sightings = evidence.matching(each -> Segment.of(each.input()).major() <= MAX_LENGTH).stream()
                .map(Sighting::of)
                .toList();
        octants = new Octants(sightings);
        directions = new DirectionFaults(sightings, octants);
    }

    List<Diagnosis> diagnoses() {
        List<Diagnosis> found = new ArrayList<>(directions.octantFaults());
        List<Diagnosis> arithmetic = arithmetic();
        Optional<Diagnosis> endpoint = endpoint();
        Optional<Diagnosis> runaway = evidence.first(
                        each -> each.trace().ending().ranAway()
                                && Segment.of(each.input()).major() > 0)
                .map(Diagnoser::neverEnds);
        Optional<Diagnosis> point = point(endpoint.isPresent());

        arithmetic.stream().findFirst().ifPresent(found::add);
        directions.placeFault().ifPresent(found::add);
        endpoint.ifPresent(found::add);
        directions.boundaryFault().ifPresent(found::add);
        runaway.filter(each -> found.isEmpty()).ifPresent(found::add);
        pastEndpoint().ifPresent(found::add);
        point.filter(each -> endpoint.isEmpty()).ifPresent(found::add);
        arithmetic.stream().skip(1).forEach(found::add);
        DecisionCounts.diagnose(evidence).ifPresent(found::add);
        runaway.ifPresent(found::add);
        point.ifPresent(found::add);
        return found;
    }

    private List<Diagnosis> arithmetic() {
        List<Diagnosis> found = decides ? recurrence() : List.of();
        return found.isEmpty() ? realArithmetic().stream().toList() : found;
    }

    private List<Diagnosis> recurrence() {
        for (int turn = 0; turn < 8; turn++) {
            int octant = (octants.home() + turn) % 8;
            List<Sighting> lines =
                    octants.in(octant).stream().filter(Sighting::anchored).toList();
            // A broken octant's arithmetic is mostly a symptom. A steep case with one slip in it is the exception.
            boolean broken = octants.broken(octant);
            if (lines.stream().allMatch(each -> each.observation().passed())
                    || (broken && (octant != 1 || !lines.stream().allMatch(Sighting::complete)))) {
                continue;
            }
            List<Diagnosis> found = RecurrenceFaults.diagnose(
                    lines.stream().map(Sighting::route).toList(),
                    LineForm.scalings(Segment.steep(octant)),
                    lines.stream().filter(each -> !each.onCourse()).findFirst().map(Sighting::sentence));
            if (!found.isEmpty() && (!broken || found.size() == 1)) {
                return found;
            }
        }
        return List.of();
    }

    private Optional<Diagnosis> realArithmetic() {
        List<Sighting> home = octants.in(octants.home());
        Optional<Sighting> wrong =
                home.stream().filter(each -> !each.onCourse()).findFirst();
        if (wrong.isPresent()
                && home.stream()
                        .filter(Sighting::nonNegative)
                        .allMatch(each -> each.complete() && !each.moves().contains(true))) {
            Segment line = wrong.get().line();
            return Optional.of(new Diagnosis(
                    "integer-division",
                    wrong.get().sentence() + " It never leaves its first "
                            + (line.steep() ? "column" : "row") + ", as if " + line.minor() + "/" + line.major()
                            + " were 0. In Java it is, when both sides of the division are ints."));
        }
        return octants.rounding()
                .flatMap(rounding ->
                        wrong.map(each -> new Diagnosis("truncation", each.sentence() + " " + rounding.hint)));
    }

    private Stream<Sighting> walkedToTheEnd() {
        return sightings.stream()
                .filter(each -> !each.observation().pixelsRight()
                        && each.observation().returned()
                        && each.complete()
                        && each.nonNegative()
                        && each.line().major() >= 3
                        && directions.amongWorkingOctants(each.line()));
    }

    private Optional<Diagnosis> endpoint() {
        return walkedToTheEnd()
                .filter(each -> !each.reaches(0) || !each.reaches(each.line().major()))
                .findFirst()
                .map(each -> {
                    Segment line = each.line();
                    Pixel end = each.reaches(0) ? line.pixel(line.major(), line.minor()) : line.pixel(0, 0);
                    return new Diagnosis(
                            "endpoint-missing",
                            "On " + line + " you never plot the endpoint " + end + ". A line of "
                                    + Words.count(line.major(), "step") + " has " + (line.major() + 1)
                                    + " pixels: look at your loop's bounds, and at where in the loop you plot.");
                });
    }

    private Optional<Diagnosis> pastEndpoint() {
        return walkedToTheEnd()
                .filter(each -> each.reaches(-1) || each.reaches(each.line().major() + 1))
                .findFirst()
                .map(each -> new Diagnosis(
                        "past-endpoint",
                        each.sentence() + " Your loop takes more than the line's "
                                + Words.count(each.line().major(), "step") + "."));
    }

    private Optional<Diagnosis> point(boolean endpointMissing) {
        return sightings.stream()
                .filter(each -> each.line().major() == 0
                        && each.nonNegative()
                        && !each.observation().pixelsRight())
                .findFirst()
                .map(each -> new Diagnosis(
                        "zero-length",
                        each.sentence() + " A line whose ends coincide is that one pixel"
                                + (endpointMissing && each.observation().returned()
                                        ? "; mending the endpoint may mend this too."
                                        : ": follow your code with dx = dy = 0.")));
    }
}
