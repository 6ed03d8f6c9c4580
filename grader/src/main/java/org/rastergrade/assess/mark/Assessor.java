package org.rastergrade.assess.mark;

import java.util.ArrayList;
import java.util.List;
import org.rastergrade.assess.explain.Explainer;
import org.rastergrade.assess.explain.Explanation;
import org.rastergrade.assess.judge.Examination;
import org.rastergrade.assess.judge.Judge;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.input.submission.Sources;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.Status;
import org.rastergrade.run.Language;
import org.rastergrade.run.Runner;
import org.rastergrade.run.protocol.Build;
import org.rastergrade.run.protocol.SourceFile;

/** Marks programs for one exercise: it judges the cases, explains the failures, and prices the mistakes. Threads may share it. */
public final class Assessor {
    private final Exercise exercise;
    private final Judge judge;
    private final Explainer explainer;

    public Assessor(Exercise exercise) {
        this.exercise = exercise;
        judge = new Judge(exercise);
        explainer = new Explainer(exercise, judge);
    }

    public Exercise exercise() {
        return exercise;
    }

    /** For a class whose source is not at hand, so that it gets no repair. */
    public Verdict assess(Runner runner) {
        return assess(
                runner,
                new Build(Build.Outcome.READY, "", "", List.of(), List.of(), List.of()),
                new Sources(List.of(), List.of(), false));
    }

    public Verdict assess(Runner runner, Build build, Sources sources) {
        Examination examination = judge.examine(runner);
        Account account =
                examination.casesPassed() ? Account.NOTHING_FAILED : Account.of(judge, explainer, runner, examination);
        Bill bill = Bill.of(examination, account, build.slips());

        List<SourceFile> changed = new ArrayList<>();
        account.explanation().ifPresent(explanation -> changed.addAll(explanation.repaired()));
        changed.addAll(build.mended());
        String diff = changed.isEmpty() ? null : RepairDiff.of(sources, changed);
        boolean whole = account.explanation().filter(Explanation::passes).isPresent();

        Status status = bill.diagnoses().isEmpty() ? Status.PASSED : Status.FAILED;
        ExerciseResult result = new ExerciseResult(
                exercise.id(),
                exercise.heading().title(),
                build.slips().isEmpty() ? status : Status.COMPILE_ERROR,
                bill.score(),
                exercise.heading().points(),
                bill.diagnoses().stream()
                        .map(each -> each.reworded(runner.language()::reworded))
                        .toList(),
                build.message(),
                examination.convention(),
                examination.groups(),
                examination.breaches(),
                examination.effort(),
                exercise.marking().feedback(),
                Attention.hiddenFailures(examination),
                Attention.reasons(examination, account, build, bill.score()),
                whole ? diff : null,
                whole ? null : diff);
        return new Verdict(
                exercise,
                result,
                new Feedback(
                        examination.publicCases(),
                        account.cited(),
                        runner.language() == Language.JAVA ? runner.files() : build.files()));
    }
}
