package org.rastergrade.input.exercise;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rastergrade.results.Scores;
import org.rastergrade.run.Language;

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

    /** Those that any of its exercises takes. */
    public Set<Language> languages() {
        return languagesOf(exercises);
    }

    public static Set<Language> languagesOf(List<Exercise> exercises) {
        Set<Language> languages = EnumSet.noneOf(Language.class);
        exercises.forEach(each -> languages.addAll(each.heading().languages()));
        return languages;
    }

    public double points() {
        return Scores.round(
                exercises.stream().mapToDouble(each -> each.heading().points()).sum());
    }
}
