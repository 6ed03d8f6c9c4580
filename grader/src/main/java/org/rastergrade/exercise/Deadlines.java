package org.rastergrade.exercise;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rastergrade.fault.BadInputException;

/** Reads dates as ISO 8601 only, because 01/02 means different days to different people. */
public final class Deadlines {
    public static final String EXAMPLE = "2026-03-02 23:59";

    private static final Pattern FORM =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:[T ]+(\\d\\d?:\\d\\d(?::\\d\\d)?) ?(Z|[-+]\\d\\d:?\\d\\d)?)?");

    private Deadlines() {}

    /** A date alone means the end of that day. {@code complain} makes the exception for a message. */
    public static ZonedDateTime parse(
            String text, Optional<ZoneId> zone, Function<String, BadInputException> complain) {
        Matcher parts = FORM.matcher(text.strip());
        try {
            if (parts.matches()) {
                String time = parts.group(2);
                ZoneId in = parts.group(3) != null
                        ? ZoneOffset.of(parts.group(3))
                        : zone.orElseThrow(() -> complain.apply("'" + text
                                + "' has no time zone; give the assignment a 'timezone' such as Europe/Berlin"));
                return ZonedDateTime.of(
                        LocalDate.parse(parts.group(1)),
                        time == null
                                ? LocalTime.of(23, 59, 59)
                                : LocalTime.parse(time.indexOf(':') == 1 ? "0" + time : time),
                        in);
            }
        } catch (DateTimeException e) {
            throw complain.apply("'" + text + "' is not in the calendar; write it as " + EXAMPLE);
        }
        throw complain.apply("'" + text + "' must be written year first, as " + EXAMPLE);
    }
}
