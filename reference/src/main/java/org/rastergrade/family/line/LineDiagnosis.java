package org.rastergrade.family.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rastergrade.algorithm.DecisionCounts;
import org.rastergrade.algorithm.Diagnoser;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Words;
import org.rastergrade.trace.Pixel;

/** Names the mistakes of a line program, causes before their symptoms. */
final class LineDiagnosis {
    /** Short lines show every mistake that is named here, and cost little to study. */
    private static final int MAX_LENGTH = 12;

    private final Evidence evidence;

    private final List<Sighting> sightings;
    private final Octants octants;
    private final DirectionFaults directions;
    private final ArithmeticFaults arithmetic;

    LineDiagnosis(Evidence evidence, boolean decides) {
        this.evidence = evidence;

        sightings = evidence.matching(each -> Segment.of(each.input()).major() <= MAX_LENGTH).stream()
                .map(Sighting::of)
                .toList();
        octants = new Octants(sightings);
        directions = new DirectionFaults(sightings, octants);
        arithmetic = new ArithmeticFaults(octants, decides);
    }

    List<Diagnosis> diagnoses() {
        int octant = 0;
        List<Diagnosis> computed = arithmetic.in(octant);
        while (computed.isEmpty() && octant < 7) {
            computed = arithmetic.in(++octant);
        }
        List<Diagnosis> found = new ArrayList<>(directions
                .mirrored()
                .or(directions::gaps)
                .or(arithmetic::wrongSlope)
                .map(List::of)
                .orElse(List.of()));
        found.addAll(found.isEmpty() ? chief(octant, computed) : List.of());
        Optional<Diagnosis> endpoint = endpoint();
        Optional<Diagnosis> runaway = evidence.first(
                        each -> each.trace().ending().ranAway()
                                && Segment.of(each.input()).major() > 0)
                .map(Diagnoser::neverEnds);
        Optional<Diagnosis> point = point(endpoint.isPresent());

        directions.placeFault().ifPresent(found::add);
        endpoint.ifPresent(found::add);
        directions.boundaryFault().ifPresent(found::add);
        runaway.filter(each -> found.isEmpty()).ifPresent(found::add);
        pastEndpoint().ifPresent(found::add);
        point.filter(each -> endpoint.isEmpty()).ifPresent(found::add);
        computed.stream().skip(1).forEach(found::add);
        DecisionCounts.diagnose(evidence).ifPresent(found::add);
        runaway.ifPresent(found::add);
        point.ifPresent(found::add);
        return found;
    }

    /** Puts the chief fault of the arithmetic among those of direction: behind lines that are lost, before lines that are only off. */
    private List<Diagnosis> chief(int octant, List<Diagnosis> computed) {
        if (computed.isEmpty()) {
            return directions.octantFaults(octants::broken);
        }
        Diagnosis first = computed.get(0);
        List<Diagnosis> found = new ArrayList<>();
        if (octant > 1) {
            directions.octantFaults(octants::broken).stream().limit(1).forEach(found::add);
            found.add(first);
            return found;
        }
        // A slope that is a whole number also sends lines into the wrong branch.
        boolean division = first.id().equals("integer-division");
        directions
                .octantFaults(other -> octants.broken(other) && octants.lost(other))
                .forEach(each -> found.add(
                        division
                                ? new Diagnosis(
                                        each.id(),
                                        each.message() + " Mend the division first, which may mend this too.")
                                : each));
        found.add(division ? 0 : found.size(), first);
        if (!division) {
            found.addAll(directions.octantFaults(other -> octants.broken(other)
                    && (octants.lost(other)
                            || arithmetic.in(other).stream()
                                    .noneMatch(each -> each.id().equals(first.id())))));
        }
        if (octant == 1 && octants.broken(1)) {
            found.add(directions.steepFault(1));
        }
        return found;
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
