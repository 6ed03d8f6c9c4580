package org.rastergrade.support.table;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads times that are written for people in any language, such as "Montag, 2. März 2026, 21:05". */
public final class WrittenTimes {
    // A colon cannot stand in a Windows file's name, so downloads replace it or leave it out.
    private static final Pattern CLOCK = Pattern.compile(
            "(?<!\\d)(\\d\\d?)(?:(?:[:._\uF03A]| ?[h時时시] ?)?(\\d\\d)(?:[:.](\\d\\d)(?:[.,]\\d+)?)?(?!\\d)|(?= ?[ap]\\.? ?m))");
    private static final List<String> MORNING = List.of("am", "上午", "午前", "오전");
    private static final List<String> AFTERNOON = List.of("pm", "下午", "午後", "오후");

    private WrittenTimes() {}

    /** A date with a time of day. */
    public static Optional<LocalDateTime> parse(String text) {
        return WrittenDate.find(CalendarWords.plain(text)).flatMap(WrittenTimes::withClock);
    }

    /** A date and nothing else. */
    public static Optional<LocalDate> parseDate(String text) {
        return WrittenDate.find(CalendarWords.plain(text))
                .filter(found -> !hasDigits(found.rest()))
                .map(WrittenDate::date);
    }

    private static Optional<LocalDateTime> withClock(WrittenDate found) {
        Matcher clock = CLOCK.matcher(found.rest());
        if (!clock.find() || hasDigits(WrittenDate.blanked(found.rest(), clock.start(), clock.end()))) {
            return Optional.empty();
        }
        int hour = WrittenDate.number(clock, 1);
        int minute = WrittenDate.number(clock, 2);
        int second = WrittenDate.number(clock, 3);
        if (hour <= 12 && saysHalf(found, clock, true)) {
            hour = hour % 12 + 12;
        } else if (hour == 12 && saysHalf(found, clock, false)) {
            hour = 0;
        }
        if (minute > 59 || second > 59 || hour > 24 || (hour == 24 && minute + second > 0)) {
            return Optional.empty();
        }
        return Optional.of(found.date().atTime(0, minute, second).plusHours(hour));
    }

    /** Whether the word beside the clock names that half of the day. */
    private static boolean saysHalf(WrittenDate found, Matcher clock, boolean afternoon) {
        String before = found.rest().substring(0, clock.start()).replaceAll("[. ]", "");
        String after = found.rest().substring(clock.end()).replaceAll("[. ]", "");
        List<String> words = new ArrayList<>(afternoon ? AFTERNOON : MORNING);
        found.languages().forEach(language -> words.add(language.halfOfDay(afternoon)));
        for (String word : words) {
            boolean follows =
                    after.startsWith(word) && !after.substring(word.length()).matches("\\p{L}.*");
            // Before a time, "am" is German or the end of a weekday.
            if (follows || (!word.matches("[ap]m") && word.length() > 1 && before.endsWith(word))) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasDigits(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }
}
