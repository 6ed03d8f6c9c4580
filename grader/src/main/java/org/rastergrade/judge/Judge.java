package org.rastergrade.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rastergrade.algorithm.Convention;
import org.rastergrade.algorithm.Diagnoser;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Marker;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Words;
import org.rastergrade.exercise.Case;
import org.rastergrade.exercise.Exercise;
import org.rastergrade.results.Breach;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.Scores;
import org.rastergrade.results.Status;
import org.rastergrade.sandbox.Runner;
import org.rastergrade.sandbox.protocol.Execution;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Trace;

/** Grades programs against one exercise. It keeps what is the same for every student, and may be shared by threads. */
public final class Judge {
    private static final int HIDDEN_FAILURES_KEPT = 3;

    private final Exercise exercise;
    private final Scoring scoring;
    private final Batch cases;
    private final Yardstick yardstick;
    private final int open;
    private @Nullable Batch probes;

    public Judge(Exercise exercise) {
        this.exercise = exercise;
        scoring = new Scoring(exercise);
        cases = Batch.of(exercise, exercise.cases().stream().map(Case::problem).toList());
        yardstick = new Yardstick(exercise, cases);
        open = exercise.publicCases().size();
    }

    public Exercise exercise() {
        return exercise;
    }

    /** {@code note} is kept as the result's message. */
    public Verdict judge(Runner runner, String note) {
        List<Execution> executions = cases.run(runner);
        List<Trace> traces = Batch.traces(executions);
        Marker marker = scoring.marker(cases.problems(), traces);
        List<Observation> observations = marker.markAll(cases.problems(), traces);
        List<Breach> breaches = new Techniques(exercise, executions, runner.files()).breaches();
        List<Exhibit> exhibits = new ArrayList<>();
        for (int i = 0; i < open; i++) {
            exhibits.add(
                    Exhibit.of(exercise.cases().get(i).name(), observations.get(i), executions.get(i), runner.files()));
        }

        boolean casesPassed = observations.stream().allMatch(Observation::passed);
        Optional<Study> study = casesPassed ? Optional.empty() : Optional.of(study(runner, marker, traces, exhibits));
        boolean passed = casesPassed && breaches.isEmpty();
        double max = exercise.heading().points();
        ExerciseResult result = new ExerciseResult(
                exercise.id(),
                exercise.heading().title(),
                passed ? Status.PASSED : Status.FAILED,
                passed
                        ? max
                        : Scores.shortOf(
                                max,
                                scoring.earned(observations)
                                        - breaches.stream()
                                                .mapToDouble(Breach::cost)
                                                .sum()),
                max,
                diagnoses(study, breaches),
                note,
                convention(marker, observations.subList(0, open)),
                scoring.groups(observations),
                breaches,
                yardstick.effort(observations.subList(0, open), executions),
                exercise.marking().feedback(),
                hiddenFailures(observations));
        return new Verdict(exercise, result, new Feedback(exhibits, study.flatMap(Study::smallest), runner.files()));
    }

    private Study study(Runner runner, Marker marker, List<Trace> traces, List<Exhibit> exhibits) {
        // Probes earn no marks, so a program that is known to run away need not be waited for as long.
        Batch small = traces.stream().anyMatch(trace -> trace.ending().ranAway()) ? probes().impatient() : probes();
        // A program that gets stuck has used up its share of everyone's time.
        boolean stuck = traces.stream()
                .anyMatch(trace -> trace.ending().kind() == Ending.Kind.STALLED
                        || trace.ending().kind() == Ending.Kind.MEMORY_LIMIT);
        return new Study(exercise, marker, small, stuck ? List.of() : small.run(runner), exhibits, runner.files());
    }

    private synchronized Batch probes() {
        if (probes == null) {
            probes = Batch.of(exercise, Probes.of(exercise));
        }
        return probes;
    }

    private static List<Diagnosis> diagnoses(Optional<Study> study, List<Breach> breaches) {
        List<Diagnosis> found = new ArrayList<>(study.map(Study::diagnoses).orElse(List.of()));
        if (study.isPresent() && found.isEmpty()) {
            found.add(new Diagnosis(
                    "hidden-case",
                    "Every public case passes, and so does every small input that was tried, but a hidden case fails."
                            + " Think about what the name of its group says, and about large values."));
        }
        breaches.forEach(breach -> found.add(new Diagnosis(breach.rule(), breach.message())));
        return found.stream().limit(Diagnoser.MOST).toList();
    }

    /** Named only when most values that could show it do. */
    private static String convention(Marker marker, List<Observation> observations) {
        Convention convention = marker.convention();
        int telling = 0;
        int fitting = 0;
        for (Observation each : observations) {
            if (each.pixelsRight() && each.walk().length() > 1) {
                telling++;
                fitting += each.passed() ? 1 : 0;
            }
        }
        return convention == null || !marker.valuesMarked() || 2 * fitting <= telling ? "" : convention.name();
    }

    private List<String> hiddenFailures(List<Observation> observations) {
        return IntStream.range(open, observations.size())
                .filter(i -> !observations.get(i).passed())
                .limit(HIDDEN_FAILURES_KEPT)
                .mapToObj(i -> exercise.cases().get(i).name() + ", "
                        + observations.get(i).where() + ": " + Words.outcome(observations.get(i)))
                .toList();
    }
}
