package org.rastergrade.algorithm;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Trace;

/**
 * Marks traces against an algorithm.
 *
 * @param convention the convention to hold decision values to, or null when they are not marked
 * @param pinned whether only exactly that convention will do
 * @param valuesMarked false to hold a program to the convention's ties alone
 */
public record Marker(Algorithm algorithm, @Nullable Convention convention, boolean pinned, boolean valuesMarked) {
    /** A form that has lost this many cases' worth of credit to the leader is not the one that the program uses. */
    private static final double HOPELESS = 3;

    /** Ties tell apart two conventions with the same values, and count for less than any value. */
    private static final double WITH_OTHER_TIES = 0.99;

    public static Marker pixelsOnly(Algorithm algorithm) {
        return new Marker(algorithm, null, false, false);
    }

    /**
     * A marker for the one form that fits a program's traces best.
     *
     * @param deciding how many leading traces choose the form; later ones only break ties, so that a program's public
     *     cases are marked alike with and without the hidden ones
     */
    public static Marker recognising(Algorithm algorithm, List<Problem> problems, List<Trace> traces, int deciding) {
        List<Convention> forms = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Convention convention : algorithm.conventions()) {
            if (seen.add(convention.form())) {
                forms.add(convention);
            }
        }
        if (forms.isEmpty()) {
            return pixelsOnly(algorithm);
        }
        Convention form = race(algorithm, forms, false, problems, traces, deciding);
        List<Convention> named = algorithm.conventions().stream()
                .filter(each -> each.form().equals(form.form()))
                .toList();
        return new Marker(algorithm, race(algorithm, named, true, problems, traces, deciding), false, true);
    }

    private static Convention race(
            Algorithm algorithm,
            List<Convention> entrants,
            boolean pinned,
            List<Problem> problems,
            List<Trace> traces,
            int deciding) {
        double[] credits = new double[entrants.size()];
        int leader = 0;
        int running = credits.length;
        for (int i = 0; i < traces.size() && running > 1; i++) {
            Trace trace = traces.get(i);
            if (trace.decisionCount() > 0 && trace.ending().returned()) {
                for (int entrant = 0; entrant < credits.length; entrant++) {
                    if (credits[entrant] >= 0) {
                        Walk walk = algorithm.walk(problems.get(i), trace, entrants.get(entrant), pinned);
                        credits[entrant] += walk.fit(trace) * (walk.brokenTie().isPresent() ? WITH_OTHER_TIES : 1);
                    }
                }
            }
            leader = leader(credits);
            for (int entrant = 0; entrant < credits.length; entrant++) {
                if (credits[entrant] >= 0 && credits[entrant] < credits[leader] - (i + 1 == deciding ? 0 : HOPELESS)) {
                    credits[entrant] = -1;
                    running--;
                }
            }
        }
        return entrants.get(leader);
    }

    private static int leader(double[] credits) {
        int leader = 0;
        for (int entrant = 1; entrant < credits.length; entrant++) {
            leader = credits[entrant] > credits[leader] ? entrant : leader;
        }
        return leader;
    }

    public Observation mark(Problem problem, Trace trace) {
        boolean returned = trace.ending().returned();
        Picture expected = algorithm.nearestCorrect(problem, trace);
        boolean pixelsRight = returned
                && trace.picture().matches(expected, algorithm.tolerance())
                && algorithm.verticesRight(problem, trace);
        Walk walk = convention == null ? Walk.NONE : algorithm.walk(problem, trace, convention, pinned);
        double credit;
        if (!valuesMarked) {
            credit = walk.brokenTie().isPresent() ? 0 : 1;
        } else if (!returned || walk.brokenTie().isPresent() || (walk.length() == 0 && !pixelsRight)) {
            // The last clause: having no values to report earns nothing by itself.
            credit = 0;
        } else {
            credit = walk.credit(trace);
        }
        return new Observation(problem, trace, expected, algorithm.tolerance(), pixelsRight, walk, credit);
    }

    public List<Observation> markAll(List<Problem> problems, List<Trace> traces) {
        List<Observation> observations = new ArrayList<>(problems.size());
        for (int i = 0; i < problems.size(); i++) {
            observations.add(mark(problems.get(i), traces.get(i)));
        }
        return observations;
    }
}
