package org.rastergrade.family.conic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.rastergrade.algorithm.Step;
import org.rastergrade.algorithm.Walk;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

/** The decision values that belong to a drawn arc. */
final class ConicWalks {
    private final Conic conic;
    private final Trace drawn;
    private final List<ValueForm> forms = new ArrayList<>();

    private ConicWalks(Conic conic, Trace drawn, ValueForm form, boolean pinned) {
        this.conic = conic;
        this.drawn = drawn;
        forms.add(form);
        Arrays.stream(ValueForm.values())
                .filter(other -> !pinned && other != form)
                .forEach(forms::add);
    }

    /** Pixels seldom show where region 1 ends, so each accepted end is tried against the values. */
    static Walk best(Conic conic, Trace drawn, ValueForm form, boolean pinned) {
        ConicWalks walks = new ConicWalks(conic, drawn, form, pinned);
        Walk best = Walk.NONE;
        double most = -1;
        for (Predicate<Pixel> regionTest : conic.regionTests()) {
            Track track = Track.follow(conic, regionTest, Track.asDrawn(conic, drawn.picture()));
            // One surplus value may come after either region, and two must come after both.
            int surplus = drawn.decisionCount() - track.steps();
            for (int unused = surplus > 1 ? 1 : 0; unused <= (surplus > 0 ? 1 : 0); unused++) {
                Walk walk = walks.along(track, unused);
                double credit = walk.credit(drawn);
                if (credit == 1 || drawn.decisionCount() == 0) {
                    return walk;
                }
                if (credit > most) {
                    best = walk;
                    most = credit;
                }
            }
        }
        return best;
    }

    /** {@code unused} is 1 for a program that reports a last value of region 1 without testing it. */
    private Walk along(Track track, int unused) {
        int second = track.firstSteps() + unused;
        double[] values = new double[track.steps() + unused];
        Arrays.setAll(
                values,
                index -> index < second
                        ? Region.FIRST.value(conic, track.points().get(index))
                        : track.value(index - unused));
        express(values, 0, second);
        express(values, second, values.length);
        return new Walk(values, Walk.EXACT, -1, index -> {
            Region region = index < second ? Region.FIRST : Region.SECOND;
            int step = index < second ? index : index - unused;
            Pixel from = track.points().get(step);
            return new Step(
                    onScreen(from),
                    onScreen(region.next(conic, from, false)),
                    onScreen(region.next(conic, from, true)),
                    onScreen(region == track.region(step) ? track.points().get(step + 1) : from));
        });
    }

    /** Turns one region's exact values into the form that the program has there. */
    private void express(double[] values, int begin, int end) {
        ValueForm form = forms.get(0);
        int most = 0;
        for (ValueForm candidate : forms) {
            int agreeing = 0;
            for (int index = begin; index < end; index++) {
                agreeing += accepts(candidate, values[index], index) ? 1 : 0;
            }
            if (agreeing > most) {
                form = candidate;
                most = agreeing;
            }
        }
        for (int index = begin; index < end; index++) {
            values[index] = accepts(form, values[index], index) ? drawn.decision(index) : form.of(values[index]);
        }
    }

    private boolean accepts(ValueForm form, double exact, int index) {
        return index < drawn.decisionCount() && form.accepts(exact, drawn.decision(index));
    }

    private Pixel onScreen(Pixel point) {
        return new Pixel(conic.origin().x() + point.x(), conic.origin().y() + point.y());
    }
}
