package org.rastergrade.family.conic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rastergrade.family.recurrence.Route;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

/**
 * A drawn arc and its values, divided between the regions.
 *
 * @param unused how many values lie between those of the two regions
 */
record Split(DrawnArc arc, Track track, Trace reported, int unused) {
    /** Whether every value suits its region. */
    boolean flawless() {
        return agreement() == 2 * compared();
    }

    private int compared() {
        return Math.min(reported.decisionCount(), track.steps() + unused);
    }

    /** Two for each value that is right for its region or changed by the right amount, and one if it is a step ahead. */
    int agreement() {
        int agreeing = 0;
        int second = track.firstSteps() + unused;
        for (int index = 0; index < compared(); index++) {
            Region region = index < second ? Region.FIRST : Region.SECOND;
            int step = index < second ? index : index - unused;
            double value = reported.decision(index);
            boolean follows = index != 0
                    && index != second
                    && changesAlike(
                            value - reported.decision(index - 1), exact(region, step) - exact(region, step - 1));
            boolean ahead = step < track.steps() && ValueForm.anyAccepts(exact(region, step + 1), value);
            agreeing += follows || ValueForm.anyAccepts(exact(region, step), value) ? 2 : ahead ? 1 : 0;
        }
        return agreeing;
    }

    boolean startsSecondRegionRight() {
        double[] own = values(Region.SECOND);
        return own.length > 0 && ValueForm.anyAccepts(exact(Region.SECOND, track.firstSteps()), own[0]);
    }

    private double exact(Region region, int step) {
        return region.value(track.conic(), track.points().get(step));
    }

    private static boolean changesAlike(double reported, double exact) {
        return ValueForm.CLASSIC.accepts(exact, reported) || ValueForm.SCALED.accepts(exact, reported);
    }

    double[] values(Region region) {
        double[] values = reported.decisions();
        int shift = region == Region.FIRST ? 0 : unused;
        return Arrays.copyOfRange(
                values,
                Math.min(values.length, track.begin(region) + shift),
                Math.min(values.length, track.end(region) + shift));
    }

    Route<Leg> route(Region region) {
        double[] own = values(region);
        Pixel from = track.points().get(track.begin(region));
        double exact = region.value(track.conic(), from);
        double rounding = own.length > 0 && ValueForm.ROUNDED.accepts(exact, own[0]) ? own[0] - exact : 0;
        return new Route<>(
                track.conic() + " in " + region.title,
                new Leg(track.conic(), region, from, rounding),
                steps(region).mapToObj(track::diagonal).toList(),
                arc.observation().trace().withDecisions(own));
    }

    IntStream steps(Region region) {
        return IntStream.range(track.begin(region), track.end(region));
    }
}
