package org.rastergrade.assess.explain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.MistakeSize;
import org.rastergrade.assess.judge.Judge;
import org.rastergrade.assess.judge.Study;
import org.rastergrade.proof.Finding;
import org.rastergrade.proof.Prover;
import org.rastergrade.proof.ValueMistakes;
import org.rastergrade.run.Editor;
import org.rastergrade.run.Runner;
import org.rastergrade.run.protocol.SourceFile;

/** Holds what the search finds to the real test: the edited source is compiled, and graded like any submission. */
final class RepairProof implements RepairSearch.Referee {
    /** In the interpreter's steps, of which one takes some 20 nanoseconds. */
    private static final long BUDGET = 40_000_000;

    /** Where the mistakes are known to be slips, a repair can only add their lines. */
    private static final long BUDGET_FOR_LINES = 12_000_000;

    /** Edits that leave failures over are believed only if they are this likely, and twice as likely if they leave much. */
    private static final int MOST_RANK_PER_PARTIAL_MEND = 4;

    private static final int MOST_COMPILATIONS = 8;
    /** So few pixels may be right because two mistakes cancel. */
    private static final int FEW_PIXELS = 4;

    private static final double SAME_PRICE = 1e-6;

    private final Explainer explainer;
    private final Study study;
    private final Runner runner;
    private final Editor editor;
    private final EditTrials trials;
    private final List<Sample> failures;
    private final RepairSearch search;
    private final Optional<Explanation> byBehaviour;
    private Optional<Explanation> best = Optional.empty();
    private final int mostMistakes;

    /** What the best explanation leaves to the proofs by behaviour. */
    private List<Finding> unrepaired = List.of();

    private boolean satisfied;
    private int compilations;

    RepairProof(Explainer explainer, Study study, Runner runner, Editor editor, Optional<Explanation> byBehaviour) {
        this.explainer = explainer;
        this.study = study;
        this.runner = runner;
        this.editor = editor;
        this.byBehaviour = byBehaviour;
        boolean priceIsSettled =
                byBehaviour.filter(RepairProof::isOneSmallMistake).isPresent();
        trials = new EditTrials(editor, study, priceIsSettled ? BUDGET_FOR_LINES : BUDGET);
        failures = trials.failuresOf(study);
        mostMistakes = byBehaviour.isEmpty()
                ? Prover.MOST_MISTAKES
                : slipsInPlaceOf(repairable().toList());
        search = new RepairSearch(trials, this, failures);
    }

    private static boolean isOneSmallMistake(Explanation explanation) {
        return explanation.charges().size() == 1
                && explanation.charges().get(0).finding().mistake().size() != MistakeSize.GAP;
    }

    Optional<Explanation> find() {
        if (!failures.isEmpty() && mostMistakes() > 0) {
            search.run(mostEdits(mostMistakes(), repairable().toList()));
        }
        return best;
    }

    /** One mistake may take a second edit, unless it is known to be a whole case that is missing. */
    private static int mostEdits(int mistakes, List<Finding> known) {
        boolean isOneGap =
                mistakes == 1 && known.stream().allMatch(each -> each.mistake().size() == MistakeSize.GAP);
        return mistakes + (isOneGap ? 0 : 1);
    }

    private Stream<Finding> repairable() {
        return byBehaviour.stream()
                .flatMap(each -> each.charges().stream())
                .map(Charge::finding)
                .filter(each -> !isBeyondRepair(each));
    }

    static boolean isBeyondRepair(Finding finding) {
        String id = finding.mistake().id();
        return id.equals(ValueMistakes.OTHER_CONVENTION.id())
                || (id.equals(ValueMistakes.NO_DECISIONS.id()) && finding.share() == 1);
    }

    @Override
    public int mostMistakes() {
        return mostMistakes;
    }

    /** How many slips could take the place of these findings, and still be as few or cost less. */
    private int slipsInPlaceOf(List<Finding> findings) {
        double slips = explainer.prover().percent(findings) / MistakeSize.SLIP.defaultPercent();
        return Math.min(Prover.MOST_MISTAKES, Math.max(findings.size(), (int) Math.ceil(slips) - 1));
    }

    @Override
    public boolean isSatisfied() {
        return satisfied || compilations >= MOST_COMPILATIONS;
    }

    @Override
    public List<Sample> tryWhole(List<Integer> made) {
        List<Integer> needed = withoutNeedless(made);
        List<Sample> left = prove(needed);
        // What the small inputs do not need, a large one may.
        return left.isEmpty() || needed.size() == trials.singly(made).size() || isSatisfied() ? left : prove(made);
    }

    /** Neither an edit that only led the search here, nor a twin that changes nothing, may be charged or marked. */
    private List<Integer> withoutNeedless(List<Integer> made) {
        List<Integer> needed = trials.singly(made);
        for (int i = 0; i < needed.size() && needed.size() > 1; i++) {
            List<Integer> fewer = new ArrayList<>(needed);
            fewer.remove(i);
            if (trials.failing(fewer, search.samples()).isEmpty()
                    && trials.failing(fewer, trials.small).isEmpty()) {
                needed = fewer;
                i--;
            }
        }
        return needed;
    }

    @Override
    public OptionalInt tryPartial(List<Integer> made) {
        Optional<Explanation> before = best;
        if (!isSatisfied() && isWorthProving(made)) {
            prove(made);
        }
        // An edit that leaves several new mistakes over may only have made the program simpler.
        boolean isConvincing =
                countLarge(unrepaired) <= 1 || unrepaired.stream().allMatch(this::wasKnown);
        return best.equals(before) || !isConvincing
                ? OptionalInt.empty()
                : OptionalInt.of(mostEdits(slipsInPlaceOf(unrepaired), unrepaired));
    }

    private boolean wasKnown(Finding finding) {
        return repairable().anyMatch(known -> known.mistake().equals(finding.mistake()));
    }

    private boolean isWorthProving(List<Integer> made) {
        int mended = trials.byMistake(made).size();
        int rank = made.stream().mapToInt(edit -> trials.edits.get(edit).rank()).sum();
        if (rank > MOST_RANK_PER_PARTIAL_MEND * mended) {
            return false;
        }
        Evidence after = trials.evidence(made, search.samples());
        Optional<List<Finding>> rest =
                breaksWhatWorked(after) ? Optional.empty() : explainer.prove(after, percentToBeat());
        if (rest.isEmpty() || (countLarge(rest.get()) > 1 && rank > mended * MOST_RANK_PER_PARTIAL_MEND / 2)) {
            return false;
        }
        double restPercent = explainer.prover().percent(rest.get());
        boolean cheaper = restPercent + mended * MistakeSize.SLIP.defaultPercent() < percentToBeat() + SAME_PRICE;
        boolean fewer = byBehaviour.isPresent()
                && rest.get().size() + mended <= byBehaviour.get().charges().size()
                && restPercent < percentToBeat();
        return cheaper || fewer;
    }

    /** Then what is left over would be the edits' doing, and not the student's. */
    private boolean breaksWhatWorked(Evidence after) {
        Set<Input> worked = new HashSet<>();
        study.evidence()
                .matching(each -> each.passed() && each.expected().size() > FEW_PIXELS)
                .forEach(each -> worked.add(each.input()));
        return after.first(each -> !each.pixelsRight() && worked.contains(each.input()))
                .isPresent();
    }

    private static long countLarge(List<Finding> findings) {
        return findings.stream()
                .filter(each -> each.mistake().size() != MistakeSize.EDGE && each.proof() != Finding.Proof.VALUES)
                .count();
    }

    private double percentToBeat() {
        return best.or(() -> byBehaviour)
                .map(each -> each.percent(explainer.prices()))
                .orElse(Double.MAX_VALUE);
    }

    private List<Sample> prove(List<Integer> made) {
        compilations++;
        List<SourceFile> files = editor.rewrite(made);
        Judge judge = explainer.judge();
        Optional<Study> after = editor.withFiles(files, edited -> judge.studyAfresh(edited, judge.examine(edited)));
        if (after.isEmpty()
                || after.get().examination().breaches().size()
                        > study.examination().breaches().size()) {
            return List.of();
        }
        explainer.findings(after.get()).ifPresent(rest -> consider(made, files, rest, after.get()));
        return trials.failuresOf(after.get());
    }

    private void consider(List<Integer> made, List<SourceFile> files, List<Finding> rest, Study after) {
        List<Charge> charges = new EditNaming(explainer, study, trials, search.samples(), byBehaviour)
                .charges(made, rest, runner.files());
        long large = countLarge(charges.stream().map(Charge::finding).toList());
        Explanation found = new Explanation(charges, files, after.examination().casesPassed());
        boolean mendsAll = rest.stream().allMatch(RepairProof::isBeyondRepair);
        boolean winsTies = best.isEmpty() || made.size() > 1 || mendsAll;
        if (large <= Prover.MOST_MISTAKES
                && found.percent(explainer.prices()) < percentToBeat() + (winsTies ? SAME_PRICE : -SAME_PRICE)) {
            best = Optional.of(found);
            unrepaired = rest.stream().filter(each -> !isBeyondRepair(each)).toList();
        }
        satisfied |= mendsAll;
    }
}
