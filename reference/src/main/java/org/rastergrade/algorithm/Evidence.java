package org.rastergrade.algorithm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * All that is known of one program.
 *
 * @param all the probes and the public cases, smallest first, and then the hidden cases
 * @param shown how many of them, from the first, a student may be shown
 * @param decisionsMarked whether the exercise gives marks for decision values
 */
public record Evidence(List<Observation> all, int shown, boolean decisionsMarked) {
    /** Evidence without hidden cases. */
    public Evidence(List<Observation> all, boolean decisionsMarked) {
        this(all, all.size(), decisionsMarked);
    }

    public List<Observation> failed() {
        return matching(observation -> !observation.passed());
    }

    public List<Observation> matching(Predicate<Observation> test) {
        List<Observation> matching = new ArrayList<>();
        for (Observation observation : all) {
            if (test.test(observation)) {
                matching.add(observation);
            }
        }
        return matching;
    }

    /** The first, and so the smallest, observation that passes the test. */
    public Optional<Observation> first(Predicate<Observation> test) {
        for (Observation observation : all) {
            if (test.test(observation)) {
                return Optional.of(observation);
            }
        }
        return Optional.empty();
    }
}
