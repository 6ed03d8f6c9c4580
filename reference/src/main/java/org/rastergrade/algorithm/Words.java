package org.rastergrade.algorithm;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;
import org.rastergrade.trace.Vertex;

/** Numbers and observations in the words of a message. */
public final class Words {
    private static final int LISTED = 3;

    private static final int VERTICES_LISTED = 8;

    private Words() {}

    /** A number with at most three decimals, the same in every locale. */
    public static String number(double value) {
        if (!Double.isFinite(value) || Math.abs(value) >= 1e18) {
            return Double.toString(value);
        }
        if (value == Math.rint(value)) {
            return Long.toString((long) value);
        }
        return BigDecimal.valueOf(value)
                .setScale(3, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** "1 pixel" or "2 pixels". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** The first few pixels, and how many more there are. */
    public static String pixels(List<Pixel> pixels) {
        int listed = pixels.size() == LISTED + 1 ? LISTED + 1 : LISTED;
        String first = pixels.stream().limit(listed).map(Pixel::toString).collect(joining(" "));
        return pixels.size() > listed ? first + " and " + (pixels.size() - LISTED) + " more" : first;
    }

    /** All of a list that has at most so many, and otherwise the first few. */
    public static String pixels(List<Pixel> pixels, int most) {
        return pixels.size() > most
                ? pixels(pixels)
                : pixels.stream().map(Pixel::toString).collect(joining(" "));
    }

    public static String vertex(Vertex vertex) {
        return "(" + number(vertex.x()) + "," + number(vertex.y()) + ")";
    }

    public static String vertices(List<Vertex> vertices) {
        String first =
                vertices.stream().limit(VERTICES_LISTED).map(Words::vertex).collect(joining(" "));
        return vertices.isEmpty()
                ? "no vertices"
                : first
                        + (vertices.size() > VERTICES_LISTED
                                ? " and " + (vertices.size() - VERTICES_LISTED) + " more"
                                : "");
    }

    /** "On ..., your program ...", as a whole sentence. */
    public static String sentence(Observation observation) {
        return "On " + observation.where() + " your program " + outcome(observation) + ".";
    }

    /** What went wrong with one input. It completes a sentence that begins "the program". */
    public static String outcome(Observation observation) {
        if (!observation.returned()) {
            return observation.trace().ending().describe();
        }
        if (observation.pixelsRight()) {
            return (observation.hasVertices() ? "gave the right vertices" : "drew the right pixels")
                    + decisions(observation);
        }
        if (observation.hasVertices()) {
            return "gave " + vertices(observation.trace().vertices()) + " instead of "
                    + vertices(observation.problem().reference().vertices());
        }
        if (observation.drawn().isEmpty()) {
            return "drew nothing";
        }
        List<String> faults = new ArrayList<>();
        List<Pixel> extra = observation.extra();
        List<Pixel> missing = observation.missing();
        if (!extra.isEmpty() && !missing.isEmpty()) {
            faults.add("drew " + pixels(extra) + " instead of " + pixels(missing));
        } else if (!extra.isEmpty()) {
            faults.add("also drew " + pixels(extra));
        } else if (!missing.isEmpty()) {
            faults.add("left out " + pixels(missing));
        }
        observation.misshaded().stream().findFirst().ifPresent(pixel -> faults.add(shade(observation, pixel)));
        return String.join(", and ", faults);
    }

    /** The first wrong decision value on the way to wrong pixels, as a sentence after a space, or nothing. */
    public static String firstWrongValue(Observation observation) {
        Trace trace = observation.trace();
        Walk walk = observation.walk();
        int step = walk.firstDifference(trace).orElse(Integer.MAX_VALUE);
        if (observation.pixelsRight() || step >= Math.min(trace.decisionCount(), walk.length())) {
            return "";
        }
        return " Its decision value at step " + (step + 1) + " was " + number(trace.decision(step)) + " instead of "
                + number(walk.expected(step)) + ".";
    }

    private static String shade(Observation observation, Pixel pixel) {
        Picture drawn = observation.drawn();
        Picture expected = observation.expected();
        if (drawn.color(pixel) != expected.color(pixel)) {
            return "gave %s the colour #%06X instead of #%06X"
                    .formatted(pixel, drawn.color(pixel), expected.color(pixel));
        }
        return "gave " + pixel + " the intensity " + number(drawn.intensity(pixel)) + " instead of "
                + number(expected.intensity(pixel));
    }

    private static String decisions(Observation observation) {
        Trace trace = observation.trace();
        Walk walk = observation.walk();
        OptionalInt difference = walk.firstDifference(trace);
        if (difference.isEmpty()) {
            return walk.brokenTie().isPresent() ? ", but settled a tie against the exercise's convention" : "";
        }
        int step = difference.getAsInt();
        if (step >= trace.decisionCount() || step >= walk.length()) {
            return ", but reported " + count(trace.decisionCount(), "decision value") + " for "
                    + count(walk.length(), "step");
        }
        return ", but its decision value at step " + (step + 1) + " was " + number(trace.decision(step))
                + " instead of " + number(walk.expected(step));
    }
}
