package org.rastergrade.assess.judge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.rastergrade.algorithm.Marker;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.input.exercise.Case;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.input.exercise.Marking;
import org.rastergrade.results.GroupResult;
import org.rastergrade.results.Scores;
import org.rastergrade.trace.Trace;

/** Marks an exercise's cases and adds them up. */
record Scoring(Exercise exercise) {
    /** The most that a case earns for a picture that is nearly right. It is what three slips leave. */
    private static final double NEAR_CREDIT = 0.4;

    /** The marker that the exercise calls for. Without a pinned convention, that depends on the program. */
    Marker marker(List<Problem> problems, List<Trace> traces) {
        Marking marking = exercise.marking();
        return marking.pinned() == null
                ? lenientMarker(problems, traces)
                : new Marker(exercise.algorithm(), marking.pinned(), true, marking.decisionShare() > 0);
    }

    /** The marker that accepts every correct convention. */
    Marker lenientMarker(List<Problem> problems, List<Trace> traces) {
        return exercise.marking().decisionShare() == 0
                ? Marker.pixelsOnly(exercise.algorithm())
                : Marker.recognising(
                        exercise.algorithm(),
                        problems,
                        traces,
                        exercise.publicCases().size());
    }

    /** A program that draws nothing anywhere has not earned the cases where nothing is to be drawn. */
    private static boolean idle(List<Observation> observations) {
        return observations.stream().allMatch(each -> each.trace().isBlank())
                && !observations.stream().allMatch(Observation::passed);
    }

    private double credit(Observation observation) {
        double share = exercise.marking().decisionShare();
        if (observation.passed()) {
            return 1;
        }
        return share == 0 ? 0 : (observation.pixelsRight() ? 1 - share : 0) + share * observation.decisionCredit();
    }

    private double pointsPerWeight() {
        return exercise.heading().points()
                / exercise.cases().stream().mapToDouble(Case::weight).sum();
    }

    /** The points that the cases earn, unrounded. */
    double earned(List<Observation> observations, ToDoubleFunction<Observation> nearness) {
        double earned = 0;
        for (int i = 0; i < observations.size(); i++) {
            Observation observation = observations.get(i);
            double credit = credit(observation);
            earned += exercise.cases().get(i).weight()
                    * (credit < NEAR_CREDIT
                            ? Math.max(credit, NEAR_CREDIT * nearness.applyAsDouble(observation))
                            : credit);
        }
        return earned == 0 || idle(observations) ? 0 : earned * pointsPerWeight();
    }

    List<GroupResult> groups(List<Observation> observations) {
        Map<String, GroupResult> groups = new LinkedHashMap<>();
        double unit = pointsPerWeight();
        boolean idle = idle(observations);
        for (int i = 0; i < observations.size(); i++) {
            Case each = exercise.cases().get(i);
            Observation observation = observations.get(i);
            double max = each.weight() * unit;
            groups.merge(
                    each.hidden() ? "\0" + each.group() : each.group(),
                    new GroupResult(
                            each.group(),
                            each.hidden(),
                            observation.passed() && !idle ? 1 : 0,
                            1,
                            idle ? 0 : max * credit(observation),
                            max),
                    (a, b) -> new GroupResult(
                            a.name(),
                            a.hidden(),
                            a.passed() + b.passed(),
                            a.cases() + b.cases(),
                            a.score() + b.score(),
                            a.max() + b.max()));
        }
        List<Double> maxima = Scores.divide(
                exercise.heading().points(),
                groups.values().stream().map(GroupResult::max).toList());
        List<GroupResult> rounded = new ArrayList<>();
        for (GroupResult group : groups.values()) {
            rounded.add(outOf(group, maxima.get(rounded.size())));
        }
        return rounded;
    }

    private static GroupResult outOf(GroupResult group, double max) {
        double score = group.passed() == group.cases() ? max : Scores.shortOf(max, group.score());
        return new GroupResult(group.name(), group.hidden(), group.passed(), group.cases(), score, max);
    }
}
