package org.rastergrade.assess.judge;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Marker;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.input.exercise.Case;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.input.exercise.Rule;
import org.rastergrade.results.Breach;
import org.rastergrade.run.Language;
import org.rastergrade.run.Runner;
import org.rastergrade.run.protocol.Execution;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Trace;

/** Runs programs on one exercise's inputs, and says which traces are right. It may be shared by threads. */
public final class Judge {
    /** Each holds a few hundred traces, with their pictures. */
    private static final int PROGRAMS_KEPT = 24;

    private final Exercise exercise;
    private final Batch cases;
    private final EffortMeter effortMeter;
    private final Memo<List<Trace>, Marked> markedCases = new Memo<>(PROGRAMS_KEPT);
    private final Memo<List<Trace>, Evidence> evidence = new Memo<>(PROGRAMS_KEPT);
    private @Nullable Batch probes;
    private @Nullable Batch fresh;

    private record Marked(Marker marker, List<Observation> observations) {}

    public Judge(Exercise exercise) {
        this.exercise = exercise;
        cases = Batch.of(exercise, exercise.cases().stream().map(Case::problem).toList());
        effortMeter = new EffortMeter(exercise, cases);
    }

    /** The pixels and vertices that the reference gives. */
    public static int size(Problem problem) {
        return problem.reference().plotCount() + problem.reference().vertices().size();
    }

    public Examination examine(Runner runner) {
        List<Execution> first = cases.run(runner);
        long setUp = cases.setUpSteps(runner, first);
        HiddenText hiddenText = new HiddenText(
                setUp > 0 ? cases.after(setUp).run(runner) : first,
                exercise.publicCases().size(),
                runner.language() == Language.JAVA);
        List<Execution> executions = hiddenText.sealedExecutions();
        List<Trace> traces = Batch.traces(executions);
        Marked marked = markedCases.get(traces, () -> mark(traces));
        List<Observation> observations = marked.observations();
        List<Breach> breaches = new Techniques(exercise, executions, setUp, runner).breaches();
        // Values that earn nothing are not charged again for the way in which they were found.
        if (2 * observations.stream().filter(each -> each.decisionCredit() == 1).count() < observations.size()) {
            breaches.removeIf(breach -> breach.rule().equals(Rule.INCREMENTAL.id()));
        }
        return new Examination(
                exercise,
                marked.marker(),
                observations,
                executions,
                hiddenText,
                setUp,
                breaches,
                runner.language() == Language.JAVA
                        ? effortMeter.effort(
                                observations.subList(0, exercise.publicCases().size()), executions)
                        : null);
    }

    private Marked mark(List<Trace> traces) {
        Marker marker = new Scoring(exercise).marker(cases.problems(), traces);
        return new Marked(marker, marker.markAll(cases.problems(), traces));
    }

    /** A closer look at a program that has failed. */
    public Study study(Runner runner, Examination examination) {
        // Probes earn no marks, so a program that is known to run away need not be waited for as long.
        Batch small = examination.anyEnding(Ending::ranAway) ? probes().impatient() : probes();
        Study study = new Study(examination, evidence);
        // A program that gets stuck has used up its share of everyone's time.
        if (!examination.anyEnding(Ending::gotStuck)) {
            study.addProbes(
                    small.problems(), small.after(examination.setUpSteps()).run(runner));
        }
        return study;
    }

    /** The same for a repaired program, with inputs that the search for the repair has not seen. */
    public Study studyAfresh(Runner runner, Examination examination) {
        Study study = study(runner, examination);
        study.addUnseen(
                fresh().problems(), fresh().after(examination.setUpSteps()).run(runner));
        return study;
    }

    private synchronized Batch probes() {
        if (probes == null) {
            probes = Batch.of(exercise, Probes.small(exercise));
        }
        return probes;
    }

    private synchronized Batch fresh() {
        if (fresh == null) {
            fresh = Batch.of(exercise, Probes.fresh(exercise));
        }
        return fresh;
    }
}
