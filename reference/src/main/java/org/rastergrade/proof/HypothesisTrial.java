package org.rastergrade.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.MistakeSize;
import org.rastergrade.algorithm.Model.Hypothesis;
import org.rastergrade.algorithm.Model.Prediction;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Restriction;
import org.rastergrade.proof.Failures.Entry;
import org.rastergrade.proof.Finding.Proof;
import org.rastergrade.trace.Pixel;

/** Tests whether one hypothesis, together with some restrictions, is a proof. */
final class HypothesisTrial {
    /** A restriction must leave this many drawings of at least this many pixels, or it would excuse a stub. */
    private static final int SUBSTANCE = 3;

    /** A flaw may sit in one branch of eight, and so be absent from most inputs that would show it. */
    private static final int SPARED_PER_FAILURE = 8;

    private final Hypothesis hypothesis;
    private final Failures failures;
    private final Excuses excuses;
    private final Map<Entry, List<Excuses.Faults>> modelled = new HashMap<>();

    HypothesisTrial(Hypothesis hypothesis, Failures failures, Excuses excuses) {
        this.hypothesis = hypothesis;
        this.failures = failures;
        this.excuses = excuses;
    }

    /** False if not even all restrictions together would do. */
    boolean isPossible() {
        return accountsForAll(failures.smallFailures, -1L);
    }

    /** The findings, if the hypothesis and these restrictions account for every failure and each is borne out. */
    Optional<List<Finding>> with(long chosen) {
        if (!accountsForAll(failures.smallFailures, chosen)
                || !leavesSubstance(chosen)
                || !accountsForAll(failures.largeFailures, chosen)) {
            return Optional.empty();
        }
        List<Finding> findings = new ArrayList<>();
        for (Mistake mistake : excuses.mistakes) {
            long others = chosen & ~excuses.bit(mistake);
            if (others != chosen) {
                List<Entry> owed = failed(entry -> !accountsFor(entry, others));
                if (owed.isEmpty() || !failsOnItsKinds(mistake, owed, others)) {
                    return Optional.empty();
                }
                findings.add(finding(mistake, owed, others));
            }
        }
        if (!hypothesis.mistakes().isEmpty()) {
            List<Entry> owed = failed(entry -> !accountsPlainly(entry, chosen));
            int spared = spared(chosen);
            // A few failures can match a flaw by chance, if the program is right in most places where it would show.
            if (owed.size() < (spared == 0 ? 1 : SUBSTANCE) || spared > SPARED_PER_FAILURE * owed.size()) {
                return Optional.empty();
            }
            Proof proof = spared == 0 ? Proof.MODEL : Proof.MODEL_ON_SOME_INPUTS;
            hypothesis.mistakes().forEach(mistake -> findings.add(new Finding(mistake, proof, 1, witness(owed))));
        }
        return Optional.of(findings);
    }

    /** The failure that rules this trial out moves to the front, since it will most likely rule out the next one too. */
    private boolean accountsForAll(List<Entry> entries, long chosen) {
        for (int index = 0; index < entries.size(); index++) {
            if (!accountsFor(entries.get(index), chosen)) {
                entries.add(0, entries.remove(index));
                return false;
            }
        }
        return true;
    }

    private boolean accountsFor(Entry entry, long chosen) {
        return accountsPlainly(entry, chosen) || isPredicted(entry, chosen);
    }

    private static boolean accountsPlainly(Entry entry, long chosen) {
        if ((entry.inputExcuses & chosen) != 0 || entry.observation.passed()) {
            return true;
        }
        Excuses.Faults faults = entry.plainFaults();
        return faults != null && faults.excused(chosen);
    }

    private boolean isPredicted(Entry entry, long chosen) {
        for (Excuses.Faults faults : modelled.computeIfAbsent(entry, this::faultsUnderHypothesis)) {
            if (faults.excused(chosen)) {
                return true;
            }
        }
        return false;
    }

    private List<Excuses.Faults> faultsUnderHypothesis(Entry entry) {
        failures.pixelsModelled += entry.size();
        List<Excuses.Faults> all = new ArrayList<>();
        for (Prediction prediction : hypothesis.predictions().apply(entry.observation)) {
            Excuses.Faults faults = excuses.faults(entry.observation, prediction);
            if (faults != null) {
                all.add(faults);
            }
        }
        return all;
    }

    private boolean leavesSubstance(long chosen) {
        int drawings = 0;
        for (Entry entry : failures.all) {
            boolean excused = (entry.inputExcuses & chosen) != 0;
            drawings += !excused && entry.observation.drawn().size() >= SUBSTANCE ? 1 : 0;
        }
        return drawings >= SUBSTANCE;
    }

    /** A failure is put down to its kind of input only where at least half of that kind fail. */
    private boolean failsOnItsKinds(Mistake mistake, List<Entry> owed, long others) {
        Set<Entry> owing = new HashSet<>(owed);
        Set<Entry> unproven = new HashSet<>();
        for (Entry entry : owed) {
            Excuses.Faults faults = entry.plainFaults();
            long chosen = others | excuses.bit(mistake);
            if ((faults == null || !faults.excused(chosen)) && !isPredicted(entry, chosen)) {
                unproven.add(entry);
            }
        }
        for (Restriction restriction : excuses.restrictions) {
            if (restriction instanceof Restriction.OnInputs kind
                    && kind.mistake().equals(mistake)) {
                List<Entry> ofKind = failures.all.stream()
                        .filter(entry -> (entry.inputExcuses & others) == 0
                                && kind.includes().test(entry.observation.input()))
                        .filter(entry -> owing.contains(entry) || hadChanceToShow(mistake, entry))
                        .toList();
                if (2 * ofKind.stream().filter(owing::contains).count() >= ofKind.size()) {
                    ofKind.forEach(unproven::remove);
                }
            }
        }
        return unproven.isEmpty();
    }

    /** It had none where another mistake leaves nothing to draw, or on a marginal input that has a case of its own. */
    private boolean hadChanceToShow(Mistake mistake, Entry entry) {
        return !entry.observation.drawn().isEmpty()
                && (mistake.size() == MistakeSize.EDGE || (entry.inputExcuses & excuses.edgeBits()) == 0);
    }

    /** How often the program is right where the hypothesis says that it is wrong. */
    private int spared(long chosen) {
        int spared = 0;
        for (Entry entry : failures.all) {
            if (!entry.hidden && (entry.inputExcuses & chosen) == 0 && accountsPlainly(entry, chosen)) {
                spared += isPredicted(entry, chosen) ? 0 : 1;
            }
        }
        return spared;
    }

    private Finding finding(Mistake mistake, List<Entry> owed, long others) {
        if (mistake.equals(ValueMistakes.NO_DECISIONS)) {
            long stepping = failures.all.stream()
                    .filter(entry -> (entry.inputExcuses & others) == 0
                            && entry.observation.walk().length() > 0)
                    .count();
            boolean silent = failures.all.stream()
                    .allMatch(entry -> entry.observation.trace().decisionCount() == 0);
            return new Finding(mistake, Proof.VALUES, silent ? 1 : (double) owed.size() / stepping, witness(owed));
        }
        for (Restriction restriction : excuses.restrictions) {
            if (restriction.mistake().equals(mistake)) {
                if (restriction instanceof Restriction.MirrorImages mirror) {
                    return new Finding(mistake, Proof.MIRROR_IMAGES, shareMissing(mirror, others), witness(owed));
                }
                boolean byInput = restriction instanceof Restriction.OnInputs;
                return new Finding(mistake, byInput ? Proof.KIND_OF_INPUT : Proof.PART_OF_FIGURE, 1, witness(owed));
            }
        }
        return new Finding(mistake, Proof.VALUES, 1, witness(owed));
    }

    /** The most images that any drawn point lacks, of those that it could lack. Points on a mirror have fewer. */
    private double shareMissing(Restriction.MirrorImages mirror, long others) {
        double share = 0;
        for (Entry entry : failed(each -> (each.inputExcuses & others) == 0 && !each.hidden)) {
            Observation seen = entry.observation;
            for (Pixel pixel : seen.drawn().pixels()) {
                List<Pixel> images = mirror.images().apply(seen.input(), pixel);
                if (new HashSet<>(images).size() == images.size()) {
                    long missing = images.stream()
                            .filter(image -> !seen.drawn().contains(image))
                            .count();
                    share = Math.max(share, missing / (images.size() - 1.0));
                }
            }
        }
        // Where only points on a mirror lack an image, it is another mistake, so this one must not come cheap.
        return share == 0 ? 1 : share;
    }

    private List<Entry> failed(Predicate<Entry> test) {
        List<Entry> failed = new ArrayList<>();
        for (Entry entry : failures.all) {
            if (!entry.observation.passed() && test.test(entry)) {
                failed.add(entry);
            }
        }
        return failed;
    }

    private static Optional<Observation> witness(List<Entry> owed) {
        return Witnesses.clearest(owed.stream()
                .filter(entry -> !entry.hidden)
                .map(entry -> entry.observation)
                .toList());
    }
}
