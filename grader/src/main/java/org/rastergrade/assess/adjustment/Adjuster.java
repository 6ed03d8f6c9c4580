package org.rastergrade.assess.adjustment;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rastergrade.algorithm.Words;
import org.rastergrade.input.exercise.Assignment;
import org.rastergrade.input.exercise.LatePolicy;
import org.rastergrade.results.Adjustment;
import org.rastergrade.results.Identity;
import org.rastergrade.results.Origin;
import org.rastergrade.results.Scores;

/**
 * Takes raw scores to final ones, on an assignment's terms.
 *
 * @param rulings by the submission's id
 * @param excused the ids of submissions that get no late penalty, whatever their time
 */
public record Adjuster(Assignment.Terms terms, double max, Map<String, List<Ruling>> rulings, Set<String> excused) {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    /** A final score, which is null when it is not known, and the steps that lead to it. */
    public record Adjusted(@Nullable Double score, List<Adjustment> adjustments) {}

    public Adjuster(Assignment.Terms terms, double max, Map<String, List<Ruling>> rulings) {
        this(terms, max, rulings, Set.of());
    }

    public Adjusted adjust(Identity identity, @Nullable Double raw) {
        List<Adjustment> steps = new ArrayList<>();
        extension(identity)
                .ifPresent(ruling -> steps.add(new Adjustment(
                        Adjustment.EXTENSION,
                        0,
                        "until " + written(ruling.due().orElseThrow().toInstant()) + ", " + ruling.reason())));
        double score = raw == null ? 0 : raw;
        Optional<Adjustment> late = late(identity);
        if (late.isPresent()) {
            score = step(
                    steps,
                    Adjustment.LATE,
                    score,
                    score + late.get().points(),
                    late.get().reason());
        }
        boolean known = raw != null;
        for (Ruling ruling : of(identity)) {
            if (ruling.score().isPresent() || ruling.adjust().isPresent()) {
                score = step(
                        steps,
                        Adjustment.OVERRIDE,
                        score,
                        ruling.score().orElse(score) + ruling.adjust().orElse(0),
                        ruling.reason());
                known |= ruling.score().isPresent();
            }
        }
        return known ? new Adjusted(score, steps) : new Adjusted(null, List.of());
    }

    /** Records the change as it is after the score has been held between nothing and full marks. */
    private double step(List<Adjustment> steps, String kind, double from, double to, String reason) {
        double held = Scores.round(Math.max(0, Math.min(max, to)));
        steps.add(new Adjustment(kind, Scores.round(held - from), reason));
        return held;
    }

    private List<Ruling> of(Identity identity) {
        return rulings.getOrDefault(identity.id(), List.of());
    }

    /** The latest, where the LMS, the group and the student each have one. */
    Optional<Ruling> extension(Identity identity) {
        return of(identity).stream()
                .filter(ruling -> ruling.due().isPresent())
                .max(Comparator.comparing(ruling -> ruling.due().orElseThrow().toInstant()));
    }

    Instant deadline(Identity identity) {
        return extension(identity)
                .flatMap(Ruling::due)
                .map(ZonedDateTime::toInstant)
                .or(terms::due)
                .orElseThrow();
    }

    long daysLate(Identity identity) {
        if (terms.late().isEmpty() || excused.contains(identity.id())) {
            return 0;
        }
        LatePolicy policy = terms.late().get();
        Optional<Instant> submitted = submitted(identity.origin());
        if (submitted.isPresent()) {
            return policy.daysLate(deadline(identity), submitted.get());
        }
        return identity.origin().late() && extension(identity).isEmpty()
                ? policy.undatedDays().orElse(0)
                : 0;
    }

    private Optional<Adjustment> late(Identity identity) {
        long days = daysLate(identity);
        if (days == 0) {
            return Optional.empty();
        }
        double percent = terms.late().orElseThrow().percent(days);
        String when = submitted(identity.origin())
                .map(time -> "handed in " + written(time) + ", due " + written(deadline(identity)))
                .orElse("marked late by the LMS");
        return Optional.of(new Adjustment(
                Adjustment.LATE,
                -max * percent / 100,
                when + "; " + Words.count(days, "day") + " late, " + Scores.format(percent) + "% of the points"));
    }

    public Optional<Instant> submitted(Origin origin) {
        try {
            TemporalAccessor time = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                    origin.submitted(), ZonedDateTime::from, LocalDateTime::from);
            return Optional.of(Instant.from(time instanceof LocalDateTime local ? local.atZone(zone()) : time));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    ZoneId zone() {
        return terms.zone().orElse(ZoneOffset.UTC);
    }

    private String written(Instant time) {
        return TIME.format(time.atZone(zone()));
    }
}
