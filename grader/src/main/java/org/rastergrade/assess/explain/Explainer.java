package org.rastergrade.assess.explain;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.assess.judge.Judge;
import org.rastergrade.assess.judge.Memo;
import org.rastergrade.assess.judge.Study;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.proof.Finding;
import org.rastergrade.proof.Prices;
import org.rastergrade.proof.Prover;
import org.rastergrade.run.Runner;
import org.rastergrade.trace.Ending;

/** Explains the failures of programs for one exercise. It may be shared by threads. */
public final class Explainer {
    private static final int PROOFS_KEPT = 2_000;

    private final Judge judge;
    private final Prover prover;
    private final Prices prices;
    private final Memo<Question, Optional<List<Finding>>> proofs = new Memo<>(PROOFS_KEPT);

    /** All that a proof depends on, in a few kilobytes. */
    private record Question(List<Input> inputs, LongBuffer traces, int shown, double percentToBeat) {}

    public Explainer(Exercise exercise, Judge judge) {
        this.judge = judge;
        prices = exercise.marking().prices().standard();
        prover = new Prover(exercise.algorithm(), prices);
    }

    /** By the models and restrictions alone, which need no source. */
    public Optional<Explanation> byBehaviour(Study study) {
        return findings(study)
                .map(found -> new Explanation(found.stream().map(Charge::of).toList(), List.of(), false));
    }

    /** An explanation with a repair, if there is one that costs no more than the one in hand. */
    public Optional<Explanation> byRepair(Study study, Runner runner, Optional<Explanation> inHand) {
        boolean onlyConvention = study.evidence().failed().isEmpty();
        boolean unfit =
                study.examination().anyEnding(ending -> ending.gotStuck() || ending.kind() == Ending.Kind.REFUSED);
        // An empty method is its return and nothing else.
        boolean isEmpty =
                study.calls().stream().allMatch(call -> call.execution().steps() == 1);
        boolean beyondRepair = inHand.filter(
                        each -> each.charges().stream().map(Charge::finding).allMatch(RepairProof::isBeyondRepair))
                .isPresent();
        if (onlyConvention || unfit || isEmpty || beyondRepair) {
            return Optional.empty();
        }
        return runner.editor().flatMap(editor -> new RepairProof(this, study, runner, editor, inHand).find());
    }

    /** Nothing where some failure is left over. A program that has passed has no findings. */
    Optional<List<Finding>> findings(Study study) {
        if (study.examination().anyEnding(ending -> ending.gotStuck() || ending.kind() == Ending.Kind.REFUSED)) {
            return Optional.empty();
        }
        Optional<List<Finding>> proven = prove(study.evidence(), Double.MAX_VALUE);
        if (proven.isEmpty()) {
            return proven;
        }
        List<Finding> all = new ArrayList<>(proven.get());
        study.otherConvention().ifPresent(all::add);
        return all.isEmpty() && !study.examination().casesPassed() ? Optional.empty() : Optional.of(all);
    }

    /** Programs that make the same mistakes mostly draw the same, and so do they when one mistake is mended. */
    Optional<List<Finding>> prove(Evidence evidence, double percentToBeat) {
        List<Input> inputs = new ArrayList<>(evidence.all().size());
        long[] traces = new long[evidence.all().size()];
        for (Observation seen : evidence.all()) {
            traces[inputs.size()] = seen.trace().fingerprint();
            inputs.add(seen.input());
        }
        return proofs.get(
                new Question(inputs, LongBuffer.wrap(traces), evidence.shown(), percentToBeat),
                () -> prover.explain(evidence, percentToBeat));
    }

    Judge judge() {
        return judge;
    }

    Prover prover() {
        return prover;
    }

    Prices prices() {
        return prices;
    }
}
