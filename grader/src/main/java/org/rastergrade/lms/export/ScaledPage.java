package org.rastergrade.lms.export;

import java.nio.charset.StandardCharsets;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rastergrade.output.text.Phrases;
import org.rastergrade.results.PointScale;
import org.rastergrade.results.Scores;

/** Puts the points on a student's page on another scale. The page was written before the LMS's maximum was known. */
final class ScaledPage {
    /** Points stand only here. A student's own text cannot look like it, since that is escaped. */
    private static final Pattern WITH_POINTS =
            Pattern.compile("(?s)<p class=\"total\">.*?</p>|<table class=\"(sum|diagnoses|groups)\">.*?</table>");

    /** A score out of a maximum, a signed change to the last total, or a total. */
    private static final Pattern POINTS =
            Pattern.compile("(?<=class=\"(?:total|number)\">)([-+]?)([\\d.]+)(?: / ([\\d.]+))?(?=<)");

    private final PointScale scale;
    private double total;

    private ScaledPage(PointScale scale) {
        this.scale = scale;
    }

    static byte[] of(byte[] page, PointScale scale) {
        ScaledPage scaled = new ScaledPage(scale);
        return WITH_POINTS
                .matcher(new String(page, StandardCharsets.UTF_8))
                .replaceAll(part ->
                        Matcher.quoteReplacement(POINTS.matcher(part.group()).replaceAll(scaled::cell)))
                .getBytes(StandardCharsets.UTF_8);
    }

    private String cell(MatchResult cell) {
        double points = Double.parseDouble(cell.group(1) + cell.group(2));
        if (cell.group(1).isEmpty() && (points != 0 || cell.group(3) != null)) {
            total = points;
            return cell.group(3) == null
                    ? Scores.format(scale.of(points))
                    : scale.outOf(points, Double.parseDouble(cell.group(3)));
        }
        double change = scale.change(total, points);
        total += points;
        return Phrases.signed(change);
    }
}
