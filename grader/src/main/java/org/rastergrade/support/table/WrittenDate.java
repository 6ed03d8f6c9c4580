package org.rastergrade.support.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A date that was found in a text.
 *
 * @param rest the text without the date
 * @param languages those that its words may be in
 */
record WrittenDate(LocalDate date, String rest, List<CalendarWords> languages) {
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(?<!\\d)(\\d{4}) ?[-/.年년] ?(\\d\\d?) ?[-/.月월] ?(\\d\\d?)(?![\\d:])[日일]?");
    private static final Pattern YEAR_LAST =
            Pattern.compile("(?<![\\d:])(\\d\\d?) ?[-/.] ?(\\d\\d?) ?[-/.] ?(\\d{4})(?!\\d)");
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(19|20)\\d\\d(?!\\d)");
    private static final Pattern DAY = Pattern.compile("(?<![\\d:])\\d\\d?(?![\\d:])");

    /** Where languages disagree about an abbreviation, these have the say. */
    private static final Set<String> WIDESPREAD = Set.of("de", "es", "fr", "it", "nl", "pt");

    /** Takes a plain text. 03/02/2026 is no date, since it could be either of two. */
    static Optional<WrittenDate> find(String text) {
        Matcher numbers = YEAR_FIRST.matcher(text);
        if (numbers.find()) {
            return numeric(text, numbers, number(numbers, 1), number(numbers, 2), number(numbers, 3));
        }
        numbers = YEAR_LAST.matcher(text);
        if (numbers.find()) {
            int smaller = Math.min(number(numbers, 1), number(numbers, 2));
            int larger = Math.max(number(numbers, 1), number(numbers, 2));
            return larger > 12 || larger == smaller
                    ? numeric(text, numbers, number(numbers, 3), smaller, larger)
                    : Optional.empty();
        }
        Matcher year = YEAR.matcher(text);
        if (!year.find()) {
            return Optional.empty();
        }
        String rest = blanked(text, year.start(), year.end());
        return worded(rest, number(year, 0), List.of(CalendarWords.ENGLISH))
                .or(() -> worded(rest, number(year, 0), CalendarWords.all()));
    }

    private static Optional<WrittenDate> numeric(String text, Matcher found, int year, int month, int day) {
        return date(year, month, day)
                .map(date -> new WrittenDate(date, blanked(text, found.start(), found.end()), List.of()));
    }

    /** Polish November is Croatian October, so a language counts for more if it also explains the weekday. */
    private static Optional<WrittenDate> worded(String text, int year, List<CalendarWords> languages) {
        TreeMap<Integer, List<WrittenDate>> byEvidence = new TreeMap<>();
        for (CalendarWords language : languages) {
            for (CalendarWords.MonthName name : language.monthsIn(text)) {
                String rest = blanked(text, name.start(), name.end());
                Matcher day = DAY.matcher(rest);
                Optional<LocalDate> date =
                        day.find() ? date(year, name.month().getValue(), number(day, 0)) : Optional.empty();
                if (date.isPresent()) {
                    int evidence = name.end() - name.start() + (language.namesWeekday(rest, date.get()) ? 100 : 0);
                    byEvidence
                            .computeIfAbsent(evidence, any -> new ArrayList<>())
                            .add(new WrittenDate(date.get(), blanked(rest, day.start(), day.end()), List.of(language)));
                }
            }
        }
        if (byEvidence.isEmpty()) {
            return Optional.empty();
        }
        List<WrittenDate> best = byEvidence.lastEntry().getValue();
        return agreed(best)
                .or(() -> agreed(best.stream()
                        .filter(each ->
                                WIDESPREAD.contains(each.languages.get(0).code()))
                        .toList()));
    }

    private static Optional<WrittenDate> agreed(List<WrittenDate> readings) {
        if (readings.stream().map(WrittenDate::date).distinct().count() != 1) {
            return Optional.empty();
        }
        List<CalendarWords> languages =
                readings.stream().map(each -> each.languages.get(0)).toList();
        return Optional.of(new WrittenDate(readings.get(0).date, readings.get(0).rest, languages));
    }

    private static Optional<LocalDate> date(int year, int month, int day) {
        try {
            return Optional.of(LocalDate.of(year, month, day));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    static int number(Matcher found, int group) {
        return found.group(group) == null ? 0 : Integer.parseInt(found.group(group));
    }

    static String blanked(String text, int start, int end) {
        return text.substring(0, start) + " ".repeat(end - start) + text.substring(end);
    }
}
