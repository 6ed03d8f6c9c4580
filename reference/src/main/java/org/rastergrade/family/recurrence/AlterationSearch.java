package org.rastergrade.family.recurrence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Observation;

/** Narrows the alterations down to the few that are worth proving, by replaying a sample of a program's failures. */
final class AlterationSearch {
    private static final int SAMPLES = 12;

    /** An alteration that replays none of the first few samples is dropped. */
    private static final int FIRST_SAMPLES = 4;

    /** A path of about this many steps tells alterations apart, and is quickly replayed. */
    private static final int TELLING_STEPS = 10;

    private static final int MOST_STEPS = 150;

    /** So many alterations of one id may fit the samples equally well and still differ elsewhere. */
    private static final int KEPT_PER_ID = 6;

    private final List<DrawnPath> samples = new ArrayList<>();
    private final boolean byValues;
    private final List<Alteration> kept = new ArrayList<>();
    private int mostReplayed;

    /** Takes the failures that are paths of some kind, but not those of a correct loop. */
    AlterationSearch(Evidence evidence, Function<Observation, DrawnPath> paths, int regions, boolean byValues) {
        this.byValues = byValues;
        List<LoopRule> right = Collections.nCopies(regions, LoopRule.RIGHT);
        List<LoopRule> anyPath = Collections.nCopies(
                regions, LoopRule.RIGHT.with(LoopRule.Choice.AS_DRAWN).with(LoopRule.Exit.ANYWHERE));
        for (Observation failure : tellingFirst(evidence)) {
            DrawnPath path = paths.apply(failure);
            if (replay(path, right, byValues).isEmpty()
                    && replay(path, anyPath, false).isPresent()) {
                samples.add(path);
            }
            if (samples.size() == SAMPLES) {
                break;
            }
        }
    }

    /** The kinds of input take turns, since a slip may sit in the branch for one of them. */
    private List<Observation> tellingFirst(Evidence evidence) {
        List<Observation> failures = evidence.matching(each -> !each.passed()
                && (byValues ? each.trace().decisionCount() > 0 : !each.pixelsRight())
                && (each.returned() || each.trace().ending().ranAway())
                && steps(each) <= MOST_STEPS);
        failures.sort(Comparator.comparingInt(each -> Math.abs(steps(each) - TELLING_STEPS)));
        Map<String, Integer> seenOfKind = new HashMap<>();
        IdentityHashMap<Observation, Integer> turns = new IdentityHashMap<>();
        for (Observation failure : failures) {
            turns.put(failure, seenOfKind.merge(failure.problem().shape().kind(failure.input()), 1, Integer::sum));
        }
        failures.sort(Comparator.comparing(turns::get));
        return failures;
    }

    private static int steps(Observation seen) {
        return seen.problem().reference().decisionCount();
    }

    /** Whether some sample is not yet replayed together with all others. */
    boolean isOpen() {
        return mostReplayed < samples.size();
    }

    Recurrence exampleLoop() {
        return samples.get(0).loops().get(0);
    }

    List<Alteration> kept() {
        return kept;
    }

    /** Keeps the candidates that replay the most samples, if that is more than any earlier ones did. */
    void consider(List<Alteration> candidates) {
        List<Alteration> best = new ArrayList<>();
        int needed = mostReplayed + 1;
        for (Alteration candidate : candidates) {
            int replayed = byValues || !candidate.needsValues() ? replayedBy(candidate, needed) : 0;
            if (replayed > needed) {
                best.clear();
                needed = replayed;
            }
            if (replayed == needed) {
                best.add(candidate);
                mostReplayed = replayed;
            }
        }
        Map<List<String>, Integer> keptOfId = new HashMap<>();
        for (Alteration alteration : best) {
            List<String> ids = alteration.mistakes().stream().map(Mistake::id).toList();
            if (keptOfId.merge(ids, 1, Integer::sum) <= KEPT_PER_ID) {
                kept.add(alteration);
            }
        }
    }

    private int replayedBy(Alteration candidate, int needed) {
        int replayed = 0;
        boolean borneOut = !candidate.isLoose();
        for (int index = 0; index < samples.size(); index++) {
            if ((index == FIRST_SAMPLES && replayed == 0) || replayed + samples.size() - index < needed) {
                return 0;
            }
            Optional<Replay> replay = replay(samples.get(index), candidate.rules(), byValues);
            replayed += replay.isPresent() ? 1 : 0;
            borneOut |= replay.isPresent() && replay.get().isVaried();
        }
        return borneOut ? replayed : 0;
    }

    private static Optional<Replay> replay(DrawnPath path, List<LoopRule> rules, boolean byValues) {
        return Replay.of(path, rules, byValues, Replay.MOST_BLEMISHES);
    }
}
