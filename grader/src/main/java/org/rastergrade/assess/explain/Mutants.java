package org.rastergrade.assess.explain;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Convention;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.assess.judge.Examination;
import org.rastergrade.assess.judge.Judge;
import org.rastergrade.assess.judge.Study;
import org.rastergrade.input.exercise.Case;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.run.Editor;
import org.rastergrade.run.Runner;
import org.rastergrade.run.protocol.Execution;
import org.rastergrade.run.protocol.Outcomes;
import org.rastergrade.run.protocol.Request;
import org.rastergrade.run.protocol.Site;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.trace.Trace;

/** Proves an exercise's cases by making every small edit to its reference: one that changes a drawing must fail a case. */
public final class Mutants {
    private static final int MOST_SURVIVORS = 5;
    private static final int MOST_COMPILATIONS = 20;
    private static final long STEPS_PER_INPUT = 40_000_000;

    /** An edit that passes every case, as the lines of a diff, and an input on which it fails. */
    public record Survivor(String change, Input input) {}

    /** {@code caught} counts the edits that fail a case. */
    public record Outcome(int caught, List<Survivor> survivors) {}

    private final Exercise exercise;
    private final Runner reference;
    private final Editor editor;
    private final boolean colored;
    private final Set<Integer> alive = new TreeSet<>();
    private int compilations;

    private Mutants(Exercise exercise, Runner reference, Editor editor) {
        this.exercise = exercise;
        this.reference = reference;
        this.editor = editor;
        colored = exercise.hasColors();
        IntStream.range(0, editor.edits().size()).forEach(alive::add);
    }

    /** Takes the reference, built, and what it draws on other inputs than the cases. */
    public static Outcome of(Exercise exercise, Runner reference, List<Problem> others) {
        Mutants mutants = new Mutants(exercise, reference, reference.editor().orElseThrow());
        int caught = 0;
        for (Sample sample :
                mutants.samples(exercise.cases().stream().map(Case::problem).toList())) {
            caught += mutants.removeFailing(sample).size();
        }
        List<Survivor> survivors = new ArrayList<>();
        for (Sample sample : mutants.samples(others)) {
            if (survivors.size() < MOST_SURVIVORS) {
                mutants.firstConfirmed(mutants.removeFailing(sample), sample).ifPresent(survivors::add);
            }
        }
        return new Outcome(caught, survivors);
    }

    /** Smallest first. */
    private List<Sample> samples(List<Problem> problems) {
        List<Execution> executions =
                reference.run(problems.stream().map(exercise::call).toList(), Collections.nCopies(problems.size(), ""));
        List<Convention> forms =
                exercise.marking().decisionShare() > 0 ? exercise.algorithm().conventions() : List.of();
        List<Sample> samples = new ArrayList<>();
        for (int i = 0; i < problems.size(); i++) {
            samples.add(new Sample(exercise, new Study.Seen("", problems.get(i), executions.get(i)), forms, 0));
        }
        samples.sort(Comparator.comparingInt(sample -> sample.size));
        return samples;
    }

    private List<Integer> removeFailing(Sample sample) {
        int[] candidates = alive.stream().mapToInt(edit -> edit).toArray();
        Outcomes outcomes = editor.attempt(new Request.Attempt(
                        List.of(), IntBuffer.wrap(candidates), List.of(sample.call), STEPS_PER_INPUT))
                .get(0);
        List<Integer> failing = new ArrayList<>();
        // Where the interpreter cannot follow the reference itself, it says nothing of the edits.
        for (int i = 0;
                i < candidates.length && passes(sample, outcomes.traces().get(0));
                i++) {
            int chosen = outcomes.chosen().get(i);
            if (chosen != Outcomes.UNUSABLE && !passes(sample, outcomes.traces().get(chosen))) {
                failing.add(candidates[i]);
            }
        }
        failing.forEach(alive::remove);
        return failing;
    }

    private boolean passes(Sample sample, Trace trace) {
        return sample.passes(colored ? trace : trace.withoutColors());
    }

    /** The interpreter is only a guide, so the edited source is compiled and graded. */
    private Optional<Survivor> firstConfirmed(List<Integer> edits, Sample sample) {
        for (int edit : edits) {
            if (compilations++ < MOST_COMPILATIONS) {
                List<SourceFile> changed = editor.rewrite(List.of(edit));
                if (editor.withFiles(changed, mutant -> survives(mutant, sample))
                        .orElse(false)) {
                    return Optional.of(new Survivor(change(changed), sample.problem.input()));
                }
            }
        }
        return Optional.empty();
    }

    private boolean survives(Runner mutant, Sample sample) {
        Examination examination = new Judge(exercise).examine(mutant);
        Trace trace = mutant.run(List.of(exercise.call(sample.problem)), List.of(""))
                .get(0)
                .trace();
        return examination.casesPassed() && examination.breaches().isEmpty() && !passes(sample, trace);
    }

    private String change(List<SourceFile> changed) {
        StringBuilder lines = new StringBuilder();
        for (SourceFile before : reference.sources()) {
            SourceFile after = SourceFile.replaced(List.of(before), changed).get(0);
            for (AbstractDelta<String> delta : DiffUtils.diff(
                            before.text().lines().toList(), after.text().lines().toList())
                    .getDeltas()) {
                lines.append(new Site(before.path(), delta.getSource().getPosition() + 1))
                        .append('\n');
                delta.getSource()
                        .getLines()
                        .forEach(line -> lines.append("- ").append(line.strip()).append('\n'));
                delta.getTarget()
                        .getLines()
                        .forEach(line -> lines.append("+ ").append(line.strip()).append('\n'));
            }
        }
        return lines.toString();
    }
}
