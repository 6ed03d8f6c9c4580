package org.rastergrade.lms;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the times that LMSs write for people, such as "Mar 2, 2026 905 PM" and "Montag, 2. März 2026, 21:05". */
public final class WrittenTimes {
    private static final String TIME =
            "(?<year>\\d{4})\\D{1,6}(?<hour>\\d\\d?)[:_.h\uF03A]?(?<minute>\\d\\d)(?::\\d\\d)?(?!\\d)\\h*(?<half>[ap](?=\\.?\\h?m))?";
    private static final List<Pattern> FORMS = List.of(
            Pattern.compile("(?<!\\d)(?<day>\\d\\d?)\\.?\\h(?:de )?(?<month>\\p{L}+)\\.?,?\\h(?:de )?" + TIME),
            Pattern.compile("(?<month>\\p{L}+)\\.?\\h(?<day>\\d\\d?),?\\h" + TIME));
    private static final Map<String, Month> MONTHS = months();

    private WrittenTimes() {}

    private static Map<String, Month> months() {
        Map<String, Month> months = new HashMap<>(Map.of("sep", Month.SEPTEMBER));
        for (String language : List.of("en", "de", "fr", "es", "pt", "it", "nl")) {
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                    String name = month.getDisplayName(style, Locale.forLanguageTag(language));
                    months.putIfAbsent(name.toLowerCase(Locale.ROOT).replace(".", ""), month);
                }
            }
        }
        return months;
    }

    /** Only times that spell out their month, since 03/02 could be either day. */
    public static Optional<LocalDateTime> parse(String text) {
        for (Pattern form : FORMS) {
            Matcher parts = form.matcher(text.toLowerCase(Locale.ROOT));
            Month month = parts.find() ? MONTHS.get(parts.group("month")) : null;
            if (month != null) {
                int hour = Integer.parseInt(parts.group("hour"));
                String half = parts.group("half");
                try {
                    return Optional.of(LocalDateTime.of(
                            Integer.parseInt(parts.group("year")),
                            month,
                            Integer.parseInt(parts.group("day")),
                            half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0),
                            Integer.parseInt(parts.group("minute"))));
                } catch (DateTimeException e) {
                    return Optional.empty();
                }
            }
        }
        return Optional.empty();
    }
}
