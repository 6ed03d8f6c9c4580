package org.rastergrade.input.exercise;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.rastergrade.results.Scores;

/** The exercises of one run, and the terms on which they are handed in. */
public record Assignment(String title, List<Exercise> exercises, Terms terms) {
    /**
     * The deadline and its exceptions.
     *
     * @param zone the zone of every time that is written without one
     */
    public record Terms(
            Optional<ZoneId> zone, Optional<Instant> due, Optional<LatePolicy> late, Optional<Path> overrides) {
        public static final Terms NONE =
                new Terms(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
    }

    public static Assignment of(List<Exercise> exercises) {
        String title = exercises.size() > 3
                ? exercises.size() + " exercises"
                : exercises.stream().map(each -> each.heading().title()).collect(joining(", "));
        return new Assignment(title, exercises, Terms.NONE);
    }

    public Assignment publicPart() {
        return new Assignment(
                title, exercises.stream().map(Exercise::publicPart).toList(), terms);
    }

    public double points() {
        return Scores.round(
                exercises.stream().mapToDouble(each -> each.heading().points()).sum());
    }
}
