package org.rastergrade.assess.explain;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Convention;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.assess.judge.Judge;
import org.rastergrade.assess.judge.Study;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.run.Editor;
import org.rastergrade.run.protocol.Call;
import org.rastergrade.run.protocol.EditSummary;
import org.rastergrade.run.protocol.Outcomes;
import org.rastergrade.run.protocol.Request;
import org.rastergrade.trace.Trace;

/** Tries edits on a failing program's inputs, within a budget that is counted and so is the same on every machine. */
final class EditTrials {
    /** Inputs beyond this size are tried only when they are known to matter. */
    private static final int SMALL = 150;

    private static final int MOST_SMALL = 160;
    /** A program that works hard on its very smallest input, as by a thousand steps of t, gets a larger budget. */
    private static final long STEPS_OF_A_LIGHT_CALL = 5_000;

    private static final long MOST_BUDGETS = 8;
    private static final int FEW_CANDIDATES = 8;
    private static final int[] NO_CANDIDATES = {};

    final List<EditSummary> edits;

    /** Smallest first. Those that a student may see come before the others. */
    final List<Sample> small = new ArrayList<>();

    private final Map<Input, Sample> byInput = new LinkedHashMap<>();
    private final Map<Integer, Integer> wholes = new HashMap<>();
    private final Editor editor;
    private final Study study;
    private final boolean colored;
    private int visible;
    private long stepsLeft;

    EditTrials(Editor editor, Study study, long budget) {
        this.editor = editor;
        this.study = study;
        edits = editor.edits();

        Exercise exercise = study.examination().exercise();
        colored = exercise.hasColors();
        List<Study.Seen> calls = study.calls();
        List<Convention> forms = formsThatCount(exercise);
        long usual = usualStepsPerPixel(calls);
        stepsLeft = budget * Math.max(1, Math.min(leastSteps(calls) / STEPS_OF_A_LIGHT_CALL, MOST_BUDGETS));
        int stride = 1 + calls.size() / MOST_SMALL;
        for (int i = 0; i < calls.size(); i++) {
            Sample sample = new Sample(exercise, calls.get(i), forms, usual);
            boolean wanted = i % stride == 0 || sample.size <= 2;
            if (byInput.putIfAbsent(sample.problem.input(), sample) == null && sample.size <= SMALL && wanted) {
                small.add(sample);
                visible += i < study.evidence().shown() ? 1 : 0;
            }
        }
    }

    /** A program that reports no values at all is repaired for its pixels. */
    private List<Convention> formsThatCount(Exercise exercise) {
        boolean silent =
                study.evidence().all().stream().allMatch(each -> each.trace().decisionCount() == 0);
        Map<String, Convention> forms = new LinkedHashMap<>();
        if (study.evidence().decisionsMarked() && !silent) {
            Stream.concat(
                            Stream.ofNullable(study.examination().marker().convention()),
                            exercise.algorithm().conventions().stream())
                    .forEach(each -> forms.putIfAbsent(each.form(), each));
        }
        return List.copyOf(forms.values());
    }

    private static long leastSteps(List<Study.Seen> calls) {
        return calls.stream()
                .mapToLong(call -> call.execution().steps())
                .filter(steps -> steps > 0)
                .min()
                .orElse(0);
    }

    private static long usualStepsPerPixel(List<Study.Seen> calls) {
        long[] rates = calls.stream()
                .filter(call -> call.execution().trace().ending().returned())
                .mapToLong(call -> call.execution().steps() / (1 + Judge.size(call.problem())))
                .sorted()
                .toArray();
        return rates.length == 0 ? 0 : rates[rates.length * 3 / 4];
    }

    boolean hasBudget() {
        return stepsLeft > 0;
    }

    /** The known inputs on which a real run has failed, smallest first. */
    List<Sample> failuresOf(Study run) {
        List<Sample> failures = new ArrayList<>();
        for (Observation failed : run.evidence().failed()) {
            Sample sample = byInput.get(failed.input());
            if (sample != null && (!failed.pixelsRight() || !sample.passes(failed.trace()))) {
                failures.add(sample);
            }
        }
        failures.sort(Comparator.comparingInt(sample -> sample.size));
        return failures.stream().distinct().toList();
    }

    /** For each sample the score of each candidate on top of the edits that are made; 0 for one that cannot be used. */
    double[][] scores(List<Integer> made, int[] candidates, List<Sample> samples) {
        List<Outcomes> outcomes = attempt(made, candidates, samples);
        double[][] scores = new double[samples.size()][candidates.length];
        for (int s = 0; s < scores.length; s++) {
            Sample sample = samples.get(s);
            double[] ofTraces = outcomes.get(s).traces().stream()
                    .mapToDouble(trace -> sample.score(asJudged(trace)))
                    .toArray();
            for (int c = 0; c < candidates.length; c++) {
                int chosen = outcomes.get(s).chosen().get(c);
                scores[s][c] = chosen == Outcomes.UNUSABLE ? 0 : ofTraces[chosen];
            }
        }
        return scores;
    }

    /** The candidates with which, on top of the edits that are made, every sample passes. */
    int[] passing(List<Integer> made, int[] candidates, List<Sample> samples) {
        List<Outcomes> outcomes = attempt(made, candidates, samples);
        boolean[] failed = new boolean[candidates.length];
        for (int s = 0; s < samples.size(); s++) {
            List<Trace> traces = outcomes.get(s).traces();
            boolean[] passes = new boolean[traces.size()];
            for (int t = 0; t < passes.length; t++) {
                passes[t] = samples.get(s).passes(asJudged(traces.get(t)));
            }
            for (int c = 0; c < failed.length; c++) {
                int chosen = outcomes.get(s).chosen().get(c);
                failed[c] |= chosen == Outcomes.UNUSABLE || !passes[chosen];
            }
        }
        return IntStream.range(0, failed.length)
                .filter(c -> !failed[c])
                .map(c -> candidates[c])
                .toArray();
    }

    List<Trace> traces(List<Integer> made, List<Sample> samples) {
        return attempt(made, NO_CANDIDATES, samples).stream()
                .map(each -> asJudged(each.traces().get(0)))
                .toList();
    }

    List<Sample> failing(List<Integer> made, List<Sample> samples) {
        List<Trace> traces = traces(made, samples);
        return IntStream.range(0, samples.size())
                .filter(i -> !samples.get(i).passes(traces.get(i)))
                .mapToObj(samples::get)
                .toList();
    }

    /** What the interpreter makes of the small inputs, and of some more, with these edits. */
    Evidence evidence(List<Integer> made, List<Sample> more) {
        List<Sample> samples =
                Stream.concat(small.stream(), more.stream()).distinct().toList();
        return study.evidenceOf(samples.stream().map(each -> each.problem).toList(), traces(made, samples), visible);
    }

    private Trace asJudged(Trace trace) {
        return colored || !trace.colored() ? trace : trace.withoutColors();
    }

    private List<Outcomes> attempt(List<Integer> made, int[] candidates, List<Sample> samples) {
        List<Call> calls = samples.stream()
                .map(sample -> candidates.length <= FEW_CANDIDATES ? sample.patientCall : sample.call)
                .toList();
        List<Outcomes> outcomes =
                editor.attempt(new Request.Attempt(made, IntBuffer.wrap(candidates), calls, Math.max(0, stepsLeft)));
        outcomes.forEach(each -> stepsLeft -= each.steps());
        return outcomes;
    }

    /** The same edits, each for one place. Those that were one edit still count as one mistake. */
    List<Integer> singly(List<Integer> made) {
        List<Integer> singles = new ArrayList<>();
        for (int edit : made) {
            List<Integer> parts = Arrays.stream(edits.get(edit).parts()).boxed().toList();
            parts.forEach(part -> wholes.put(part, edit));
            singles.addAll(parts.isEmpty() ? List.of(edit) : parts);
        }
        return singles;
    }

    /** The edits by the mistake that they mend: those of one statement belong together, and so do twins. */
    List<List<Integer>> byMistake(List<Integer> made) {
        List<List<Integer>> groups = new ArrayList<>();
        for (int edit : made) {
            List<Integer> group = groups.stream()
                    .filter(each -> joins(edit, each))
                    .findFirst()
                    .orElse(null);
            if (group == null) {
                groups.add(new ArrayList<>(List.of(edit)));
            } else {
                group.add(edit);
            }
        }
        return groups;
    }

    boolean joins(int edit, List<Integer> others) {
        EditSummary one = edits.get(edit);
        for (int index : others) {
            EditSummary other = edits.get(index);
            if (one.twin() == other.twin()
                    || (!wholes.isEmpty() && wholes.getOrDefault(edit, edit).equals(wholes.getOrDefault(index, index)))
                    || (one.statement() == other.statement() && adds(one) == adds(other))
                    || (one.changesOnlyTypes() && one.kind() == other.kind())) {
                return true;
            }
        }
        return false;
    }

    /** To repeat a statement elsewhere mends something else than to change it. */
    private static boolean adds(EditSummary edit) {
        return edit.kind() == EditSummary.Kind.INSERTION;
    }
}
