package org.rastergrade.assess.mark;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.assess.explain.Explainer;
import org.rastergrade.assess.explain.Explanation;
import org.rastergrade.assess.explain.Symptom;
import org.rastergrade.assess.judge.Examination;
import org.rastergrade.assess.judge.Exhibit;
import org.rastergrade.assess.judge.Judge;
import org.rastergrade.assess.judge.Study;
import org.rastergrade.run.Language;
import org.rastergrade.run.Runner;
import org.rastergrade.run.process.CannotRunException;
import org.rastergrade.run.process.LostProcessException;
import org.rastergrade.support.fault.GraderFaultException;

/**
 * How a program's failures are accounted for.
 *
 * @param explanation none where no proof accounts for all of them
 * @param symptom what is said in that case
 * @param faults what went wrong in the grader on the way, which never costs the score
 */
record Account(
        Optional<Explanation> explanation, Optional<Symptom> symptom, Optional<Exhibit> cited, List<String> faults) {
    static final Account NOTHING_FAILED =
            new Account(Optional.of(Explanation.NOTHING_FAILED), Optional.empty(), Optional.empty(), List.of());

    static Account of(Judge judge, Explainer explainer, Runner runner, Examination examination) {
        List<String> faults = new ArrayList<>();
        Optional<Study> study = guarded(() -> Optional.of(judge.study(runner, examination)), faults);
        if (study.isEmpty()) {
            List<Exhibit> cases = examination.publicCases();
            Symptom symptom =
                    Symptom.of(cases.stream().map(Exhibit::observation).toList());
            return new Account(
                    Optional.empty(),
                    Optional.of(symptom),
                    cases.stream().filter(each -> !each.observation().passed()).findFirst(),
                    faults);
        }
        Study seen = study.get();
        Optional<Explanation> byBehaviour = guarded(() -> explainer.byBehaviour(seen), faults)
                .filter(each -> isPossibleIn(runner.language(), each));
        Optional<Explanation> explanation = guarded(() -> explainer.byRepair(seen, runner, byBehaviour), faults)
                .or(() -> byBehaviour);
        Optional<Symptom> symptom =
                explanation.isPresent() ? Optional.empty() : Optional.of(Symptom.of(seen.shownObservations()));
        Optional<Observation> witness = symptom.flatMap(Symptom::shownBy)
                .or(() -> explanation.stream()
                        .flatMap(each ->
                                Bill.inOrder(
                                        each.charges(),
                                        examination.exercise().marking().prices())
                                        .stream())
                        .flatMap(charge -> charge.finding().witness().stream())
                        .findFirst());
        return new Account(
                explanation,
                symptom,
                witness.flatMap(each -> seen.failureOn(each.input())).or(seen::smallest),
                faults);
    }

    /** Python's whole numbers have no end, and its real ones are doubles. */
    private static boolean isPossibleIn(Language language, Explanation explanation) {
        return language != Language.PYTHON
                || explanation.charges().stream()
                        .noneMatch(charge -> charge.finding().mistake().id().matches("overflow|float-precision"));
    }

    private static <T> Optional<T> guarded(Supplier<Optional<T>> step, List<String> faults) {
        try {
            return step.get();
        } catch (LostProcessException | CannotRunException e) {
            // Another try, or another machine, may find the proof that raises the score.
            throw e;
        } catch (RuntimeException | StackOverflowError e) {
            faults.add(GraderFaultException.describe(e));
            return Optional.empty();
        }
    }
}
