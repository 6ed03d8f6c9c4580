package org.rastergrade.input.exercise;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.table.WrittenTimes;

/** Reads a deadline however it is typed, provided that it can mean only one time. */
public final class Deadlines {
    public static final String EXAMPLE = "2026-03-02 23:59";

    private static final LocalTime END_OF_DAY = LocalTime.of(23, 59, 59);
    private static final String OFFSET = "[-+]\\d\\d?(?::?\\d\\d)?";
    private static final String REGION = "[A-Za-z]+/[A-Za-z][-+\\w/]*";

    /** An offset follows a time, or else the 02 of 2026-03-02 would be one. */
    private static final Pattern WITH_OFFSET = Pattern.compile(
            "(?i)(.*:\\d\\d(?:[.,]\\d+)?(?: ?[ap]\\.?m\\.?)?) ?(z|" + OFFSET + ")(?: ?\\[" + REGION + "])?");

    private static final Pattern WITH_NAME = Pattern.compile("(?i)(.*?\\d.*?)[ ,]*[(\\[]?(?<![a-z])((?:UTC|GMT) ?"
            + OFFSET + "|" + REGION + "|(?!(?:[ap]m|uhr)\\b)[a-z]{2,})[)\\]]?");

    private static final Pattern DAY_OR_MONTH_FIRST = Pattern.compile("\\d\\d?[-/.]\\d\\d?[-/.]\\d{2,4}(?!\\d).*");

    /** Hours from UTC. CST, IST and BST are missing because each names several zones. */
    private static final Map<String, Integer> ABBREVIATIONS = Map.ofEntries(
            Map.entry("AOE", -12),
            Map.entry("PST", -8),
            Map.entry("PDT", -7),
            Map.entry("MST", -7),
            Map.entry("MDT", -6),
            Map.entry("EST", -5),
            Map.entry("EDT", -4),
            Map.entry("UTC", 0),
            Map.entry("GMT", 0),
            Map.entry("CET", 1),
            Map.entry("CEST", 2),
            Map.entry("EET", 2),
            Map.entry("EEST", 3),
            Map.entry("JST", 9),
            Map.entry("AEST", 10),
            Map.entry("AEDT", 11));

    private Deadlines() {}

    /** A date alone means the end of that day. {@code complain} makes the exception for a message. */
    public static ZonedDateTime parse(
            String text, Optional<ZoneId> zone, Function<String, BadInputException> complain) {
        String typed = text.replaceAll("\\h+", " ").strip().replaceFirst("(?i)(12(:00)? ?)?noon", "12:00");
        Matcher zoned = WITH_OFFSET.matcher(typed);
        boolean hasZone = zoned.matches() || zoned.usePattern(WITH_NAME).matches();
        String written = hasZone ? zoned.group(1) : typed;
        Optional<LocalDateTime> time = WrittenTimes.parse(written)
                .or(() -> WrittenTimes.parseDate(written).map(date -> date.atTime(END_OF_DAY)));
        if (time.isEmpty()) {
            throw complain.apply("'" + text + "' " + whyUnread(written) + " " + EXAMPLE);
        }
        if (hasZone) {
            return time.get()
                    .atZone(zoneNamed(zoned.group(2), time.get(), zone)
                            .orElseThrow(() -> complain.apply("'" + text + "' ends in '" + zoned.group(2)
                                    + "', which does not name one time zone; write a city or an offset, as in "
                                    + EXAMPLE
                                    + " Europe/Berlin")));
        }
        return time.get()
                .atZone(zone.orElseThrow(() -> complain.apply(
                        "'" + text + "' has no time zone; give the assignment a 'timezone' such as Europe/Berlin")));
    }

    private static String whyUnread(String written) {
        if (DAY_OR_MONTH_FIRST.matcher(written).matches()) {
            return "could begin with the day or with the month, so write it year first, as";
        }
        return written.matches("\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?([T ]\\d\\d?:\\d\\d(:\\d\\d)?)?")
                ? "is not in the calendar; write it as"
                : "cannot be read as a date with its year, and a time; write it as";
    }

    private static Optional<ZoneId> zoneNamed(String name, LocalDateTime time, Optional<ZoneId> usual) {
        String upper = name.toUpperCase(Locale.ROOT).replace(" ", "");
        DateTimeFormatter abbreviation = DateTimeFormatter.ofPattern("zzz", Locale.US);
        if (usual.isPresent() && abbreviation.format(time.atZone(usual.get())).equals(upper)) {
            return usual;
        }
        Integer hours = ABBREVIATIONS.get(upper);
        if (hours != null) {
            return Optional.of(ZoneOffset.ofHours(hours));
        }
        if (name.contains("/")) {
            return ZoneId.getAvailableZoneIds().stream()
                    .filter(name::equalsIgnoreCase)
                    .findFirst()
                    .map(ZoneId::of);
        }
        try {
            return Optional.of(ZoneOffset.of(upper.replaceFirst("UTC|GMT", "").replaceFirst("^([-+])(\\d:)", "$10$2")));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
