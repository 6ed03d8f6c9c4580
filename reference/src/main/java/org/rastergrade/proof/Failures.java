package org.rastergrade.proof;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Model.Prediction;
import org.rastergrade.algorithm.Observation;

/** The observations of one program, with what is the same under every hypothesis worked out once. */
final class Failures {
    /** An observation, the mistakes that would excuse its input, and how it departs from a correct drawing. */
    static final class Entry {
        final Observation observation;
        final boolean hidden;
        final long inputExcuses;
        private final Excuses excuses;
        private boolean compared;
        private Excuses.@Nullable Faults faults;

        Entry(Observation observation, boolean hidden, Excuses excuses) {
            this.observation = observation;
            this.hidden = hidden;
            this.excuses = excuses;
            inputExcuses = excuses.ofInput(observation.input());
        }

        int size() {
            return observation.expected().size()
                    + (observation.returned() ? observation.drawn().size() : 0);
        }

        Excuses.@Nullable Faults plainFaults() {
            if (!compared) {
                // No part of a picture accounts for wrong vertices.
                faults = observation.hasVertices() && !observation.pixelsRight()
                        ? null
                        : excuses.faults(observation, Prediction.of(observation.expected(), false));
                compared = true;
            }
            return faults;
        }
    }

    private static final int SMALL = 300;

    final List<Entry> all = new ArrayList<>();

    /** Most hypotheses fall at one of these, so the large failures are modelled only for the few that are left. */
    final List<Entry> smallFailures = new ArrayList<>();

    final List<Entry> largeFailures = new ArrayList<>();

    long pixelsModelled;

    Failures(Evidence evidence, Excuses excuses) {
        for (Observation observation : evidence.all()) {
            Entry entry = new Entry(observation, all.size() >= evidence.shown(), excuses);
            all.add(entry);
            if (!observation.passed()) {
                (entry.size() <= SMALL ? smallFailures : largeFailures).add(entry);
            }
        }
    }
}
