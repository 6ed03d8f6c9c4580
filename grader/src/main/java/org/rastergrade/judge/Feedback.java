package org.rastergrade.judge;

import java.util.List;
import java.util.Optional;

/**
 * What a student may be shown beyond the stored result. It is made from public cases and probes alone.
 *
 * @param cases every public case
 * @param smallest the smallest input that fails
 * @param files the sources that were compiled
 */
public record Feedback(List<Exhibit> cases, Optional<Exhibit> smallest, List<String> files) {
    public static Feedback ofFiles(List<String> files) {
        return new Feedback(List.of(), Optional.empty(), files);
    }

    /** The first case that fails, unless it is the smallest failure too. */
    public Optional<Exhibit> firstOtherFailure() {
        return cases.stream()
                .filter(each -> !each.observation().passed())
                .findFirst()
                .filter(first -> smallest.isEmpty()
                        || !smallest.get()
                                .observation()
                                .input()
                                .equals(first.observation().input()));
    }
}
