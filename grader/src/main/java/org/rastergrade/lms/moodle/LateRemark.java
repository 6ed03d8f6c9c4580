package org.rastergrade.lms.moodle;

import java.time.Duration;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rastergrade.support.table.CalendarWords;

/**
 * A remark such as "1 day 6 hours late". It gives the two largest units, in words that may be unknown.
 *
 * @param readings what it may mean: only one thing, once a unit is recognised
 */
record LateRemark(List<Span> readings) {
    private static final Pattern AMOUNT = Pattern.compile("(?<!\\d)(\\d{1,3})(?!\\d) ?([\\p{L}\\p{M}]*)");
    private static final List<ChronoField> UNITS = List.of(
            ChronoField.DAY_OF_MONTH,
            ChronoField.HOUR_OF_DAY,
            ChronoField.MINUTE_OF_HOUR,
            ChronoField.SECOND_OF_MINUTE);
    private static final List<String> ENGLISH = List.of("day", "hour", "min", "sec");

    /** The worksheet's times have no seconds, and a deadline may be typed as 23:59:59. */
    private static final Duration ROUNDING = Duration.ofSeconds(61);

    private static final int STEM = 3;

    /** At least {@code least}, and less than {@code precision} more. */
    record Span(Duration least, Duration precision) {}

    /** The JDK's names of the units in every language, loaded only for a remark that is not English. */
    private static final class Translated {
        static final List<Set<String>> NAMES =
                UNITS.stream().map(Translated::names).toList();

        private static Set<String> names(ChronoField unit) {
            Set<String> names = new HashSet<>();
            CalendarWords.locales().forEach(locale -> names.add(CalendarWords.plain(unit.getDisplayName(locale))));
            return names;
        }
    }

    static Optional<LateRemark> parse(String plain) {
        List<MatchResult> amounts = AMOUNT.matcher(plain).results().toList();
        if (amounts.isEmpty() || amounts.size() > 2) {
            return Optional.empty();
        }
        int known = unit(amounts.get(0).group(2));
        if (known < 0 && amounts.size() == 2) {
            known = unit(amounts.get(1).group(2)) - 1;
        }
        long larger = Long.parseLong(amounts.get(0).group(1));
        long smaller = amounts.size() == 2 ? Long.parseLong(amounts.get(1).group(1)) : 0;
        List<Span> readings = new ArrayList<>();
        for (int unit = 0; unit < UNITS.size(); unit++) {
            if (known < 0 || known == unit) {
                Duration next = length(Math.min(unit + 1, UNITS.size() - 1));
                readings.add(new Span(length(unit).multipliedBy(larger).plus(next.multipliedBy(smaller)), next));
            }
        }
        return Optional.of(new LateRemark(readings));
    }

    private static Duration length(int unit) {
        return UNITS.get(unit).getBaseUnit().getDuration();
    }

    /** The index of the one unit that the word can be, or -1. */
    private static int unit(String word) {
        int english = ENGLISH.indexOf(word.replaceFirst("s$", ""));
        if (english >= 0) {
            return english;
        }
        int[] fitting = IntStream.range(0, UNITS.size())
                .filter(unit -> Translated.NAMES.get(unit).stream().anyMatch(name -> isFormOf(word, name)))
                .toArray();
        return fitting.length == 1 ? fitting[0] : -1;
    }

    private static boolean isFormOf(String word, String name) {
        return word.equals(name)
                || (Math.min(word.length(), name.length()) >= STEM && (word.startsWith(name) || name.startsWith(word)));
    }

    boolean fits(Duration lateness) {
        for (Span span : readings) {
            Duration excess = lateness.minus(span.least());
            if (excess.compareTo(ROUNDING.negated()) > 0
                    && excess.compareTo(span.precision().plus(Duration.ofSeconds(1))) < 0) {
                return true;
            }
        }
        return false;
    }

    /** The least that the work is late by, where the units are known. */
    Optional<Duration> amount() {
        return readings.size() == 1 ? Optional.of(readings.get(0).least()) : Optional.empty();
    }
}
