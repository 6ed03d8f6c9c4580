package org.rastergrade.family.line;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.family.recurrence.RecurrenceFaults;

/** The mistakes in how a line program computes its steps, as one octant shows them. */
record ArithmeticFaults(Octants octants, boolean decides) {

    /** Nothing for an octant that the program handles, or that it does not even walk. */
    List<Diagnosis> in(int octant) {
        List<Diagnosis> found = decides ? recurrence(octant) : List.of();
        Optional<Diagnosis> real =
                octant > 1 ? Optional.empty() : integerSlope(octant).or(() -> rounding(octant));
        // A test against the wrong threshold is what a wrong rounding looks like in a recurrence.
        return found.isEmpty() || found.get(0).id().equals("wrong-test")
                ? Stream.concat(real.stream(), found.stream()).toList()
                : found;
    }

    private List<Diagnosis> recurrence(int octant) {
        List<Sighting> lines =
                octants.in(octant).stream().filter(Sighting::anchored).toList();
        boolean broken = octants.broken(octant);
        if (lines.stream().allMatch(each -> each.observation().passed()) || (broken && octants.lost(octant))) {
            return List.of();
        }
        List<Diagnosis> found = RecurrenceFaults.diagnose(
                lines.stream().map(Sighting::route).toList(),
                LineForm.scalings(Segment.steep(octant)),
                lines.stream().filter(each -> !each.onCourse()).findFirst().map(Sighting::sentence));
        // Where everything is wrong in a branch beside a working one, the cause is a sign or an axis.
        return broken && octant > 0 && found.size() > 1 ? List.of() : found;
    }

    private Optional<Diagnosis> integerSlope(int octant) {
        List<Sighting> lines = octants.comparable(octant);
        boolean stuck = lines.size() >= Octants.TELLING_LINES
                && lines.stream()
                        .allMatch(each -> each.complete() && !each.moves().contains(true));
        return lines.stream()
                .filter(each -> stuck && !each.onCourse())
                .findFirst()
                .map(
                        each -> new Diagnosis(
                                "integer-division",
                                each.sentence() + " It never leaves its first "
                                        + (each.line().steep() ? "column" : "row") + ", as if "
                                        + each.line().minor() + "/"
                                        + each.line().major()
                                        + " were 0. In Java it is, when both sides of the division are ints, or when an int holds the sum."));
    }

    private Optional<Diagnosis> rounding(int octant) {
        return octants.rounding()
                .flatMap(rounding -> octants.in(octant).stream()
                        .filter(each -> !each.onCourse() && octants.sound(each))
                        .findFirst()
                        .map(each -> new Diagnosis(rounding.id(), each.sentence() + " " + rounding.hint)));
    }

    Optional<Diagnosis> wrongSlope() {
        return decides ? Optional.empty() : new IncrementFaults(octants).wrongSlope();
    }
}
