package org.rastergrade.assess.explain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rastergrade.algorithm.Convention;
import org.rastergrade.algorithm.Marker;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Walk;
import org.rastergrade.assess.judge.Judge;
import org.rastergrade.assess.judge.Study;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.run.protocol.Call;
import org.rastergrade.run.protocol.Execution;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

/** An input on which edits are tried. It remembers how good each trace is, since many edits give the same. */
final class Sample {
    static final double PASSED = 1;

    private static final int STEPS_PER_PIXEL = 120;
    private static final int LEAST_PIXELS = 3;
    private static final int MOST_VISITS_PER_PIXEL = 8;

    /** An edit may make a program draw, and work, this many times as much before it is taken to have run away. */
    private static final int PLOT_HEADROOM = 3;

    private static final int STEP_HEADROOM = 2;

    private static final int PATIENCE = 24;

    final Problem problem;
    final Call call;

    /** For trying one program rather than thousands. Its work may lie in pixels that are clipped away. */
    final Call patientCall;

    final int size;
    private final Marker pixelMarker;
    private final List<Convention> forms;
    private final Map<Trace, Double> scores = new HashMap<>();

    /**
     * {@code forms} are the conventions of which the values must follow one, the likeliest first; none where they do not count.
     * {@code usualStepsPerPixel} stands in for what the program takes here, where it did not get to its end.
     */
    Sample(Exercise exercise, Study.Seen seen, List<Convention> forms, long usualStepsPerPixel) {
        this.forms = forms;
        problem = seen.problem();
        size = Judge.size(problem);
        pixelMarker = Marker.pixelsOnly(exercise.algorithm());
        Execution execution = seen.execution();
        int pixels = size + LEAST_PIXELS;
        // Some methods visit many more pixels than they plot.
        long visited = Math.max(pixels, Math.min(exercise.algorithm().size(problem), MOST_VISITS_PER_PIXEL * pixels));
        long steps = Math.max(execution.steps(), usualStepsPerPixel * pixels);
        int plots = Math.max(
                pixels,
                execution.trace().ending().returned() ? execution.trace().plotCount() : 0);
        Call granted = exercise.call(problem);
        call = granted.limitedTo(
                Math.min(granted.maxSteps(), Math.max(STEP_HEADROOM * steps, STEPS_PER_PIXEL * visited)),
                PLOT_HEADROOM * plots);
        patientCall = granted.limitedTo(
                Math.min(granted.maxSteps(), PATIENCE * call.maxSteps()), PLOT_HEADROOM * call.maxPlots());
    }

    boolean passes(Trace trace) {
        return trace.ending().returned() && pixelMarker.mark(problem, trace).pixelsRight() && score(trace) == PASSED;
    }

    /** {@link #PASSED}, or less the further the trace is from passing. */
    double score(Trace trace) {
        if (!trace.ending().returned()) {
            return 0;
        }
        Double score = scores.get(trace);
        if (score == null) {
            score = rate(trace);
            scores.put(trace, score);
        }
        return score;
    }

    private double rate(Trace trace) {
        Observation seen = pixelMarker.mark(problem, trace);
        boolean valuesRight = forms.isEmpty();
        double fit = 0;
        // A wrong picture cannot pass in any form, and the likeliest two tell how near it is.
        int formsToTry = seen.pixelsRight() ? forms.size() : Math.min(forms.size(), 2);
        for (int i = 0; i < formsToTry && !valuesRight; i++) {
            Walk walk = pixelMarker.algorithm().walk(problem, trace, forms.get(i), false);
            valuesRight = walk.credit(trace) == 1 && (walk.length() > 0 || seen.pixelsRight());
            fit = Math.max(fit, walk.length() == 0 ? 0 : walk.fit(trace));
        }
        if (seen.pixelsRight() && valuesRight) {
            return PASSED;
        }
        return 0.05 + 0.35 * overlap(seen) + (seen.pixelsRight() ? 0.15 : 0) + 0.3 * fit;
    }

    /** The light that both pictures have, as a share of the light that either has. */
    private static double overlap(Observation seen) {
        Picture drawn = seen.drawn();
        Picture expected = seen.expected();
        double both = 0;
        double either = 0;
        for (Pixel pixel : drawn.pixels()) {
            double wanted = expected.intensity(pixel);
            double shared =
                    Math.min(drawn.intensity(pixel), wanted) / (drawn.color(pixel) == expected.color(pixel) ? 1 : 2);
            both += shared;
            either += drawn.intensity(pixel) - shared;
        }
        for (Pixel pixel : expected.pixels()) {
            either += expected.intensity(pixel);
        }
        return both > 0 && either > 0 ? Math.min(1, both / either) : 0;
    }
}
