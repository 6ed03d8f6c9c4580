package org.rastergrade.assess.mark;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.Words;
import org.rastergrade.assess.judge.Examination;
import org.rastergrade.assess.judge.Exhibit;
import org.rastergrade.proof.ValueMistakes;
import org.rastergrade.run.protocol.Build;
import org.rastergrade.run.protocol.Execution;
import org.rastergrade.trace.Ending;

/** What only the instructor reads: why a person should look at a result before it goes out, and how hidden cases failed. */
final class Attention {
    private static final int HIDDEN_FAILURES_KEPT = 3;

    private Attention() {}

    static List<String> hiddenFailures(Examination examination) {
        List<Observation> all = examination.observations();
        return IntStream.range(examination.exercise().publicCases().size(), all.size())
                .filter(i -> !all.get(i).passed())
                .limit(HIDDEN_FAILURES_KEPT)
                .mapToObj(i -> {
                    Ending ending = examination
                            .hiddenText()
                            .forTheInstructor()
                            .get(i)
                            .trace()
                            .ending();
                    return examination.exercise().cases().get(i).name() + ", "
                            + all.get(i).where() + ": "
                            + (ending.returned() ? Words.outcome(all.get(i)) : ending.describe());
                })
                .toList();
    }

    static List<String> reasons(Examination examination, Account account, Build build, double score) {
        List<String> reasons = new ArrayList<>();
        if (!build.slips().isEmpty()) {
            reasons.add("It did not compile, and was marked after "
                    + Words.count(build.slips().size(), "small mend") + ".");
        }
        Optional<Ending> stop = examination.hiddenText().forTheInstructor().stream()
                .map(each -> each.trace().ending())
                .filter(ending -> ending.gotStuck() || ending.kind() == Ending.Kind.REFUSED)
                .findFirst();
        stop.ifPresent(ending -> reasons.add("It " + ending.describe() + "."));
        if (stop.isEmpty() && account.symptom().isPresent()) {
            reasons.add(account.symptom().get().title() + ", and no proof says why, so the score is that of the cases."
                    + standIn(examination)
                            .map(call -> " It uses " + call + ", which does nothing in grading.")
                            .orElse(""));
        } else if (stop.isEmpty() && score == 0) {
            reasons.add("It earns nothing.");
        }
        if (account.symptom().isEmpty() && examination.anyEnding(ending -> ending.kind() == Ending.Kind.THREW)) {
            standIn(examination)
                    .ifPresent(call -> reasons.add(
                            "It throws an exception, perhaps only because " + call + " does nothing in grading."));
        }
        if (hasUnexplainedValues(account)) {
            reasons.add(
                    "Its decision values follow no form that the grader knows. They may be those of another method.");
        }
        if (failsOnlyWhereHidden(examination)) {
            reasons.add(
                    "It passes every public case, but fails most hidden cases of the same kinds. It may know the answers by heart.");
        }
        account.faults()
                .forEach(fault ->
                        reasons.add("The search for its mistakes broke off, so the score may be too low: " + fault));
        return reasons;
    }

    private static Optional<String> standIn(Examination examination) {
        return Execution.firstStandIn(examination.hiddenText().forTheInstructor());
    }

    private static boolean hasUnexplainedValues(Account account) {
        return account.explanation().stream()
                .flatMap(each -> each.charges().stream())
                .anyMatch(charge -> charge.finding().mistake().equals(ValueMistakes.WRONG_DECISIONS));
    }

    private static boolean failsOnlyWhereHidden(Examination examination) {
        Shape shape = examination.exercise().shape();
        Set<String> kinds = new HashSet<>();
        for (Exhibit each : examination.publicCases()) {
            if (!each.observation().passed()) {
                return false;
            }
            kinds.add(shape.kind(each.observation().input()));
        }
        List<Observation> alike = examination.hiddenCases().stream()
                .filter(each -> kinds.contains(shape.kind(each.input())))
                .toList();
        return 2 * alike.stream().filter(each -> !each.passed()).count() > alike.size();
    }
}
