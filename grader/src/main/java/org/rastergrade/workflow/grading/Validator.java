package org.rastergrade.workflow.grading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.assess.explain.Mutants;
import org.rastergrade.assess.judge.Soundness;
import org.rastergrade.assess.mark.Feedback;
import org.rastergrade.input.exercise.Case;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.input.exercise.Inputs;
import org.rastergrade.input.exercise.OwnReference;
import org.rastergrade.input.exercise.TableProblems;
import org.rastergrade.input.exercise.TaskShape;
import org.rastergrade.input.submission.Submission;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.Status;
import org.rastergrade.run.JavaSession;
import org.rastergrade.run.Sandbox;
import org.rastergrade.table.CheckedRow;
import org.rastergrade.table.HandRow;
import org.rastergrade.table.MarkedTable;
import org.rastergrade.trace.Trace;

/** Proves an exercise before students see it. */
public record Validator(Sandbox sandbox) {
    /** What was tried, and what is wrong. The exercise is sound when nothing is. */
    public record Findings(int correctPrograms, int wrongPrograms, List<String> faults) {}

    public Findings validate(Exercise exercise) {
        if (exercise.isTable()) {
            return ofTables(exercise);
        }
        Soundness soundness = new Soundness(exercise);
        List<String> faults = new ArrayList<>(soundness.faults());
        if (exercise.ownReference().isEmpty()) {
            return new Findings(
                    soundness.correctPrograms().size(),
                    exercise.algorithm().wrongPrograms().size(),
                    faults);
        }
        OwnReference own = exercise.ownReference().get();
        Exercise inJava = exercise.gradingClass(exercise.heading().className());
        Grader grader = new Grader(List.of(inJava));
        // It may share its folder with other classes, and then is found only by the name that 'reference' gives.
        Exercise underItsName = own.className().isEmpty() ? inJava : exercise.gradingClass(own.className());
        ExerciseResult itself = grade(new Grader(List.of(underItsName)), own.source());
        if (itself.status() != Status.PASSED) {
            faults.add("the reference itself "
                    + (itself.status() == Status.FAILED ? "loses marks: " : "could not be graded: ")
                    + itself.headline());
        }
        for (Path wrong : own.wrong()) {
            ExerciseResult result = grade(grader, wrong);
            if (result.status() == Status.PASSED) {
                faults.add("weak: the wrong solution " + wrong + " earns full marks." + caseToAdd(inJava, own, wrong));
            } else if (result.status() != Status.FAILED) {
                faults.add("the wrong solution " + wrong + " could not be tried: " + result.headline());
            }
        }
        int caught = own.wrong().size();
        if (faults.isEmpty() && exercise.shape() instanceof TaskShape) {
            Mutants.Outcome mutants = mutate(underItsName, own);
            caught += mutants.caught();
            for (Mutants.Survivor survivor : mutants.survivors()) {
                faults.add(
                        "weak: your reference still earns full marks with this change, which draws something else on another input:\n"
                                + survivor.change().indent(4) + "Add to 'cases':\n  - input: "
                                + Inputs.write(exercise.shape(), survivor.input()));
            }
        }
        return new Findings(1, caught, faults);
    }

    /** The key must earn every row, and the key with a slip in its last row must not. */
    private static Findings ofTables(Exercise exercise) {
        List<String> faults = new ArrayList<>();
        for (Case each : exercise.cases()) {
            List<HandRow> rows = new ArrayList<>(TableProblems.key(exercise, each.problem()).stream()
                    .map(CheckedRow::written)
                    .toList());
            if (!isRight(exercise, each, rows)) {
                faults.add("the key to " + each.problem().describe() + " loses marks");
            }
            HandRow last = rows.remove(rows.size() - 1);
            rows.add(HandRow.of(0, last.value() + 100, last.x(), last.y()));
            if (isRight(exercise, each, rows)) {
                faults.add("weak: a wrong table for " + each.problem().describe() + " earns full marks");
            }
        }
        return new Findings(exercise.cases().size(), exercise.cases().size(), faults);
    }

    private static boolean isRight(Exercise exercise, Case problem, List<HandRow> rows) {
        return MarkedTable.of(
                        TableProblems.steppings(exercise, problem.problem()),
                        rows,
                        Set.of(),
                        exercise.marking().prices())
                .shares()
                .isEmpty();
    }

    private Mutants.Outcome mutate(Exercise exercise, OwnReference own) {
        List<Trace> traces = new SandboxedReferences(sandbox)
                .run(own, exercise.shape(), exercise.marking().limits(), own.trials());
        List<Problem> trials = new ArrayList<>();
        for (int i = 0; i < traces.size(); i++) {
            if (traces.get(i).ending().returned()) {
                trials.add(new Problem(exercise.shape(), own.trials().get(i), traces.get(i)));
            }
        }
        try (JavaSession session = sandbox.open(SandboxedReferences.sources(own.source()))) {
            session.build(exercise.target(List.of(exercise)));
            return Mutants.of(exercise, session, trials);
        }
    }

    private ExerciseResult grade(Grader grader, Path solution) {
        return grader.grade(Submission.local(List.of(solution)), sandbox)
                .results()
                .get(0);
    }

    private String caseToAdd(Exercise exercise, OwnReference own, Path wrong) {
        List<Case> probes = exercise.algorithm().probes().stream()
                .map(probe -> new Case("probe", "probes", exercise.algorithm().problem(probe), false, 1))
                .toList();
        Feedback feedback = new Grader(List.of(exercise.withCases(probes)))
                .grade(Submission.local(List.of(wrong)), sandbox)
                .verdicts()
                .get(0)
                .feedback();
        return feedback.cited()
                .map(exhibit -> " Add to 'cases':\n  - input: "
                        + Inputs.write(exercise.shape(), exhibit.observation().input()))
                .orElse(" No small input tells it from " + own.source() + ".");
    }
}
