package org.rastergrade.assess.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.MistakeSize;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.assess.judge.Exhibit;
import org.rastergrade.assess.judge.Study;
import org.rastergrade.proof.Finding;
import org.rastergrade.proof.SourceMistakes;
import org.rastergrade.proof.ValueMistakes;
import org.rastergrade.proof.Witnesses;
import org.rastergrade.run.protocol.EditSummary;
import org.rastergrade.run.protocol.EditSummary.Kind;
import org.rastergrade.run.protocol.Site;
import org.rastergrade.trace.Trace;

/**
 * Names the mistake that some edits mend. What the program does with that mistake alone has the first word, so that a
 * mistake has one name and one price in every style; the kind and place of the edit name the rest.
 */
record EditNaming(
        Explainer explainer, Study study, EditTrials trials, List<Sample> samples, Optional<Explanation> byBehaviour) {
    /** A charge for each mistake that the edits mend, and for the findings that are left after them. */
    List<Charge> charges(List<Integer> made, List<Finding> rest, List<String> files) {
        List<Charge> charges = new ArrayList<>();
        for (List<Integer> group : trials.byMistake(made)) {
            List<Integer> others = new ArrayList<>(made);
            others.removeAll(group);
            List<Site> places = group.stream()
                    .flatMap(edit ->
                            Arrays.stream(trials.edits.get(edit).sites()).boxed())
                    .sorted()
                    .distinct()
                    .flatMap(site -> Site.decode(site, files).stream())
                    .toList();
            add(new Charge(name(trials.edits.get(group.get(0)), made, others, rest), places), charges);
        }
        rest.forEach(finding -> add(Charge.of(asSeen(finding)), charges));
        return charges;
    }

    /** What a model or a restriction calls one mistake is charged once, in however many places it was made. */
    private static void add(Charge charge, List<Charge> charges) {
        for (int i = 0; i < charges.size(); i++) {
            Charge earlier = charges.get(i);
            if (earlier.finding().proof() != Finding.Proof.REPAIR
                    && earlier.finding().mistake().equals(charge.finding().mistake())
                    && earlier.finding().proof() != Finding.Proof.MIRROR_IMAGES) {
                charges.set(
                        i,
                        new Charge(
                                earlier.finding(),
                                Stream.concat(earlier.places().stream(), charge.places().stream())
                                        .distinct()
                                        .toList()));
                return;
            }
        }
        charges.add(charge);
    }

    private Finding name(EditSummary edit, List<Integer> made, List<Integer> others, List<Finding> rest) {
        Evidence alone = others.isEmpty() ? study.evidence() : trials.evidence(others, samples);
        Optional<List<Finding>> proven = others.isEmpty()
                ? byBehaviour.map(
                        each -> each.charges().stream().map(Charge::finding).toList())
                : explainer.prove(alone, Double.MAX_VALUE);
        List<Finding> own = new ArrayList<>(proven.orElse(List.of()));
        own.removeIf(finding -> rest.stream()
                .anyMatch(left -> left.mistake().id().equals(finding.mistake().id())));
        Optional<Mistake> specific = specific(edit);
        if (own.size() == 1
                && (specific.isEmpty() || saysHow(own.get(0)))
                && !own.get(0).mistake().equals(ValueMistakes.WRONG_DECISIONS)) {
            return asSeen(atMostSlip(own.get(0)));
        }
        List<Observation> mended = mendedIn(alone, made, rest);
        Mistake mistake = specific.orElseGet(() -> general(edit, mended));
        boolean onlyAtMargins =
                !own.isEmpty() && own.stream().allMatch(each -> each.mistake().size() == MistakeSize.EDGE);
        Mistake priced = onlyAtMargins ? mistake.sized(MistakeSize.EDGE) : mistake;
        return asSeen(new Finding(priced, Finding.Proof.REPAIR, 1, Witnesses.clearest(mended)));
    }

    /** A kind of input says only where a program fails. */
    private static boolean saysHow(Finding finding) {
        return finding.proof() != Finding.Proof.KIND_OF_INPUT
                || finding.mistake().size() == MistakeSize.EDGE;
    }

    private Finding atMostSlip(Finding finding) {
        if (explainer.prices().percent(finding) <= MistakeSize.SLIP.defaultPercent()) {
            return finding;
        }
        return new Finding(
                finding.mistake().sized(MistakeSize.SLIP), Finding.Proof.KIND_OF_INPUT, 1, finding.witness());
    }

    /** The failures that may be shown, and that this mistake has a part in. */
    private List<Observation> mendedIn(Evidence alone, List<Integer> made, List<Finding> rest) {
        List<Observation> failures = alone.all().subList(0, alone.shown()).stream()
                .filter(each -> !each.passed()
                        && study.evidence()
                                .first(seen -> !seen.passed() && seen.input().equals(each.input()))
                                .isPresent())
                .toList();
        if (rest.isEmpty()) {
            return failures;
        }
        Map<Input, Trace> after = new HashMap<>();
        trials.evidence(made, samples).all().forEach(each -> after.put(each.input(), each.trace()));
        return failures.stream()
                .filter(each -> differs(each.trace(), after.getOrDefault(each.input(), each.trace())))
                .toList();
    }

    private static boolean differs(Trace before, Trace after) {
        return after.ending().returned() && !before.equals(after);
    }

    /** The student is shown what their own program did, and not what an edited one did. */
    private Finding asSeen(Finding finding) {
        Optional<Observation> witness = finding.witness()
                .map(seen -> study.failureOn(seen.input()).or(study::smallest))
                .flatMap(exhibit -> exhibit.map(Exhibit::observation));
        return new Finding(finding.mistake(), finding.proof(), finding.share(), witness);
    }

    private Optional<Mistake> specific(EditSummary edit) {
        Mistake ofKind = switch (edit.kind()) {
            case WIDER_WHOLE -> SourceMistakes.OVERFLOW;
            case WIDER_REAL -> SourceMistakes.LOW_PRECISION;
            case REAL_DIVISION -> SourceMistakes.INTEGER_DIVISION;
            case ROUNDING -> SourceMistakes.TRUNCATION;
            case MOVE -> SourceMistakes.UPDATE_ORDER;
            default -> null;
        };
        if (ofKind != null
                || study.examination().exercise().algorithm().conventions().isEmpty()) {
            return Optional.ofNullable(ofKind);
        }
        return Optional.ofNullable(
                switch (edit.role()) {
                    case DECISION_START -> SourceMistakes.INITIAL_DECISION;
                    case DECISION_UPDATE -> SourceMistakes.WRONG_INCREMENT;
                    case DECISION_REPORT -> edit.kind() == Kind.TERM ? SourceMistakes.WRONG_REPORT : null;
                    case DECISION_TEST -> ofTest(edit.kind());
                    default -> null;
                });
    }

    private static @Nullable Mistake ofTest(Kind kind) {
        if (kind == Kind.BOUNDARY) {
            return SourceMistakes.TIE_RULE;
        }
        return kind == Kind.INVERSION ? SourceMistakes.BRANCHES_SWAPPED : null;
    }

    private static Mistake general(EditSummary edit, List<Observation> failures) {
        if (2
                        * failures.stream()
                                .filter(each -> each.trace().ending().ranAway())
                                .count()
                > failures.size()) {
            return SourceMistakes.NEVER_ENDS;
        }
        if (edit.kind() == Kind.INSERTION || edit.kind() == Kind.REMOVAL) {
            return edit.kind() == Kind.INSERTION ? SourceMistakes.MISSING_STATEMENT : SourceMistakes.STRAY_STATEMENT;
        }
        return switch (edit.role()) {
            case LOOP_BOUND -> SourceMistakes.LOOP_BOUND;
            case CONDITION, DECISION_TEST -> SourceMistakes.WRONG_CONDITION;
            case REAL_STEP -> SourceMistakes.WRONG_STEP;
            case PLOT -> SourceMistakes.WRONG_PLOT;
            default -> SourceMistakes.WRONG_VALUE;
        };
    }
}
