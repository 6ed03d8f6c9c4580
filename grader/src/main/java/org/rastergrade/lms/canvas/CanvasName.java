package org.rastergrade.lms.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One way to read a name such as {@code okaforada_LATE_4411_90210_Foo.java}.
 *
 * @param attachment the file's id, or empty for a typed answer or a link
 */
record CanvasName(String name, boolean late, String user, String attachment, String file) {
    private static final Pattern ANONYMOUS =
            Pattern.compile("(LATE_)?(anon_[A-Za-z0-9]{5})_(?:(\\d+)_(.+)|((?:text|link)\\.html))", Pattern.DOTALL);
    private static final Pattern IDS =
            Pattern.compile("_(LATE_)?(\\d{1,19})_(?:(\\d{1,19})_(.+)|((?:text|link)\\.html))", Pattern.DOTALL);

    /** Every reading. There are several when a group's name ends in a number, or a file's name begins with one. */
    static List<CanvasName> readings(String path) {
        Matcher anonymous = ANONYMOUS.matcher(path);
        if (anonymous.matches()) {
            return List.of(of("", anonymous));
        }
        List<CanvasName> readings = new ArrayList<>();
        Matcher ids = IDS.matcher(path);
        // An unpacked student's zip makes a folder of the name, so only the first part counts.
        int end = path.indexOf('/') < 0 ? path.length() : path.indexOf('/');
        for (int at = path.indexOf('_'); at >= 0 && at < end; at = path.indexOf('_', at + 1)) {
            if (ids.region(at, path.length()).matches()) {
                CanvasName reading = of(path.substring(0, at), ids);
                if (reading.late()) {
                    return readings.isEmpty() ? List.of(reading) : readings;
                }
                readings.add(reading);
            } else if (!readings.isEmpty()) {
                break;
            }
        }
        return readings;
    }

    private static CanvasName of(String name, Matcher parts) {
        String file = parts.group(4) == null ? parts.group(5) : parts.group(4);
        return new CanvasName(
                name, parts.group(1) != null, parts.group(2), Objects.requireNonNullElse(parts.group(3), ""), file);
    }
}
