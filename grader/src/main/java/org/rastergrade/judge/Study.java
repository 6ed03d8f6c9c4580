package org.rastergrade.judge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.rastergrade.algorithm.Convention;
import org.rastergrade.algorithm.Diagnoser;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Marker;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Words;
import org.rastergrade.exercise.Exercise;
import org.rastergrade.sandbox.protocol.Execution;
import org.rastergrade.trace.Trace;

/** A closer look at a program that has failed: its probes and public cases, and what they show. */
final class Study {
    private final Exercise exercise;
    private final List<Exhibit> exhibits = new ArrayList<>();
    private final List<Observation> strict = new ArrayList<>();
    private final Marker lenientMarker;

    Study(
            Exercise exercise,
            Marker marker,
            Batch probes,
            List<Execution> probed,
            List<Exhibit> publicCases,
            List<String> files) {
        this.exercise = exercise;
        List<Problem> problems = new ArrayList<>();
        List<Trace> traces = new ArrayList<>();
        publicCases.forEach(each -> {
            problems.add(each.observation().problem());
            traces.add(each.observation().trace());
        });
        problems.addAll(probes.problems().subList(0, probed.size()));
        traces.addAll(Batch.traces(probed));
        // A few public cases may not tell the forms apart, so the probes have a say in which one the program uses.
        lenientMarker = marker.valuesMarked()
                ? Marker.recognising(exercise.algorithm(), problems, traces, problems.size())
                : Marker.pixelsOnly(exercise.algorithm());

        for (int i = 0; i < probed.size(); i++) {
            Observation observation = (marker.pinned() ? marker : lenientMarker)
                    .mark(probes.problems().get(i), probed.get(i).trace());
            strict.add(observation);
            if (!observation.passed()
                    && exhibits.stream()
                            .noneMatch(each -> each.observation().pixelsRight() == observation.pixelsRight())) {
                exhibits.add(Exhibit.of("", observation, probed.get(i), files));
            }
        }
        for (Exhibit each : publicCases.stream()
                .sorted(Comparator.comparingInt(Study::size))
                .toList()) {
            strict.add(each.observation());
            if (!each.observation().passed()) {
                exhibits.add(each);
            }
        }
    }

    private static int size(Exhibit exhibit) {
        return exhibit.observation().problem().reference().plotCount();
    }

    /** Where values are missing throughout, every input fails; one with wrong pixels then shows more. */
    Optional<Exhibit> smallest() {
        boolean silent = strict.stream().allMatch(each -> each.trace().decisionCount() == 0);
        return exhibits.stream()
                .min(Comparator.<Exhibit, Boolean>comparing(
                                each -> silent && each.observation().pixelsRight())
                        .thenComparingInt(Study::size));
    }

    List<Diagnosis> diagnoses() {
        Convention pinned = exercise.marking().pinned();
        List<Observation> lenient = pinned == null
                ? strict
                : strict.stream()
                        .map(each -> lenientMarker.mark(each.problem(), each.trace()))
                        .toList();
        List<Diagnosis> found = new ArrayList<>(
                Diagnoser.diagnose(exercise.algorithm(), new Evidence(lenient, lenientMarker.valuesMarked())));
        if (pinned != null) {
            ConventionAdvice.diagnose(pinned, lenientMarker.convention(), strict, lenient)
                    .ifPresent(advice -> found.add(Math.min(1, found.size()), advice));
        }
        if (found.isEmpty()) {
            smallest()
                    .ifPresent(each -> found.add(new Diagnosis("wrong-decisions", Words.sentence(each.observation()))));
        }
        return found;
    }
}
