package org.rastergrade.family.conic;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Diagnosis;

/**
 * What is wrong with the way that a program computes its arc.
 *
 * @param chief the likeliest fault of each part of the program
 * @param further other faults of those parts, and other readings of the same values
 */
public record Findings(List<Diagnosis> chief, List<Diagnosis> further) {
    public static Findings of(List<Diagnosis> chief) {
        return new Findings(chief, List.of());
    }

    boolean isEmpty() {
        return chief.isEmpty();
    }

    Findings followedBy(Optional<Diagnosis> diagnosis) {
        return new Findings(Stream.concat(chief.stream(), diagnosis.stream()).toList(), further);
    }
}
