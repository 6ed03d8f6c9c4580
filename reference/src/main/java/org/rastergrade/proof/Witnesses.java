package org.rastergrade.proof;

import java.util.List;
import java.util.Optional;
import org.rastergrade.algorithm.Observation;

/** Chooses the failure by which a mistake is shown to a student. */
public final class Witnesses {
    /** A figure with fewer pixels looks like a special case, and would mislead about a general mistake. */
    private static final int ORDINARY_PIXELS = 4;

    private Witnesses() {}

    /** The first ordinary one of failures that are listed smallest first, or else the smallest. */
    public static Optional<Observation> clearest(List<Observation> failures) {
        for (Observation failure : failures) {
            if (failure.expected().size() >= ORDINARY_PIXELS) {
                return Optional.of(failure);
            }
        }
        return failures.stream().findFirst();
    }
}
