package org.rastergrade.output.page;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rastergrade.assess.judge.Exhibit;
import org.rastergrade.assess.mark.Verdict;

/** One octant of the wheel, and how the public cases that point into it went. */
public record Sector(int octant, int passed, int cases) {
    private static final int OCTANTS = 8;
    private static final int RADIUS = 50;
    private static final int LABEL_RADIUS = 34;

    /** All eight, or none for a shape that has no direction. */
    public static List<Sector> wheel(Verdict verdict) {
        int[] passed = new int[OCTANTS];
        int[] cases = new int[OCTANTS];
        for (Exhibit exhibit : verdict.feedback().cases()) {
            verdict.exercise().shape().direction(exhibit.observation().input()).ifPresent(octant -> {
                cases[octant]++;
                passed[octant] += exhibit.observation().passed() ? 1 : 0;
            });
        }
        return Arrays.stream(cases).sum() == 0
                ? List.of()
                : IntStream.range(0, OCTANTS)
                        .mapToObj(octant -> new Sector(octant, passed[octant], cases[octant]))
                        .toList();
    }

    public String state() {
        return cases == 0 ? "untried" : passed == cases ? "pass" : "fail";
    }

    public String symbol() {
        return cases == 0 ? "–" : passed == cases ? "✓" : "✗";
    }

    public String wedge() {
        return "M0 0L" + point(octant, RADIUS) + "A" + RADIUS + " " + RADIUS + " 0 0 0 " + point(octant + 1, RADIUS)
                + "z";
    }

    public String middle() {
        return point(octant + 0.5, LABEL_RADIUS);
    }

    private static String point(double eighths, int radius) {
        double angle = eighths * 2 * Math.PI / OCTANTS;
        return Math.round(10 * radius * Math.cos(angle)) / 10.0 + " "
                + Math.round(-10 * radius * Math.sin(angle)) / 10.0;
    }
}
