package org.rastergrade.assess.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rastergrade.run.protocol.EditSummary;
import org.rastergrade.trace.Trace;

/**
 * Looks for a few edits that make a program pass. Each round tries every edit as the last one, which one failing input
 * nearly always rules out, and then goes on from the edits that came closest.
 */
final class RepairSearch {
    /** Whoever has the last word on what the search finds. */
    interface Referee {
        /** The edits pass every small input. Returns the inputs on which a real run still fails, to go on with. */
        List<Sample> tryWhole(List<Integer> made);

        /**
         * The edits help, and something else may explain the rest. If that is now the best explanation, returns how
         * many more edits are worth trying on top of them.
         */
        OptionalInt tryPartial(List<Integer> made);

        boolean isSatisfied();

        /** How many mistakes a repair may mend and still be the cheapest explanation. */
        int mostMistakes();
    }

    private static final int FAILING_SAMPLES = 9;
    private static final int PASSING_SAMPLES = 4;
    private static final int FIRST_SAMPLES = 3;
    private static final int LIKELY_RANK = 2;
    /** Over half of all edits are less likely than this. They are tried only as the last one. */
    private static final int MOST_RANK_TO_GO_ON_FROM = 4;

    private static final int SHORTLIST = 120;
    private static final int BEAM = 10;
    private static final int WIDENED = 3;
    private static final int PARTIAL_TRIES = 3;
    private static final int WHOLE_TRIES = 4;
    private static final int ORDINARY_SIZE = 5;
    private static final int MODEST_SIZE = 60;
    private static final int LARGE_SIZE = 600;
    private static final double COST_PER_RANK = 0.004;
    private static final double LEAST_GAIN = 0.002;

    /** An edit that has lost this much on the smaller samples is not tried on the larger. */
    private static final double HOPELESS_LOSS = 0.03;

    /** Some edits, and their score on each of the telling samples. */
    private record Branch(List<Integer> made, List<Double> scores, double fitness) {}

    private final EditTrials trials;
    private final Referee referee;
    private final List<Sample> telling = new ArrayList<>();
    private final Set<Set<Integer>> tried = new HashSet<>();
    private final Set<Set<Integer>> triedInPart = new HashSet<>();
    private final List<Sample> stubborn = new ArrayList<>();
    private List<Branch> beam = List.of();
    private int editsLeft;

    RepairSearch(EditTrials trials, Referee referee, List<Sample> failures) {
        this.trials = trials;
        this.referee = referee;
        telling.addAll(spread(failures, FAILING_SAMPLES));
        telling.addAll(spread(
                trials.small.stream().filter(each -> !failures.contains(each)).toList(), PASSING_SAMPLES));
    }

    /** The inputs that the search has gone by. */
    List<Sample> samples() {
        return Stream.concat(telling.stream(), stubborn.stream()).distinct().toList();
    }

    /** Some of modest size, evenly from smallest to largest; or else the smallest. */
    private static List<Sample> spread(List<Sample> samples, int most) {
        List<Sample> modest = samples.stream()
                .filter(each -> each.size >= ORDINARY_SIZE && each.size <= MODEST_SIZE)
                .toList();
        Set<Sample> chosen = new LinkedHashSet<>();
        for (int i = 0; i < most - 1 && !modest.isEmpty(); i++) {
            chosen.add(modest.get(i * modest.size() / (most - 1)));
        }
        samples.stream().limit(Math.max(1, FIRST_SAMPLES - chosen.size())).forEach(chosen::add);
        return List.copyOf(chosen);
    }

    void run(int mostEdits) {
        beam = List.of(new Branch(List.of(), List.of(), 0));
        editsLeft = mostEdits;
        while (editsLeft > 0 && !beam.isEmpty()) {
            for (Branch branch : beam) {
                finish(branch.made);
                if (referee.isSatisfied() || !trials.hasBudget()) {
                    return;
                }
            }
            if (--editsLeft > 0) {
                advance();
            }
        }
    }

    /** Widens the beam by one edit. The many unlikely edits are tried only if no likely one proves to mend a mistake. */
    private void advance() {
        List<Branch> parents = beam;
        for (int mostRank : List.of(LIKELY_RANK, MOST_RANK_TO_GO_ON_FROM)) {
            beam = next(parents, mostRank);
            for (Branch branch : beam.subList(0, Math.min(mostRank == LIKELY_RANK ? 1 : PARTIAL_TRIES, beam.size()))) {
                OptionalInt more = triedInPart.add(Set.copyOf(branch.made))
                        ? referee.tryPartial(branch.made)
                        : OptionalInt.empty();
                if (more.isPresent()) {
                    // The other branches are only guesses at the mistake that this one mends.
                    beam = List.of(branch);
                    editsLeft = Math.min(editsLeft, more.getAsInt());
                    return;
                }
            }
        }
    }

    private Branch branch(List<Integer> made) {
        List<Trace> traces = trials.traces(made, telling);
        return branch(
                made,
                IntStream.range(0, telling.size())
                        .mapToObj(i -> telling.get(i).score(traces.get(i)))
                        .toList());
    }

    private Branch branch(List<Integer> made, List<Double> scores) {
        double unlikeliness =
                made.stream().mapToInt(edit -> trials.edits.get(edit).rank()).sum();
        return new Branch(
                made,
                scores,
                scores.stream().mapToDouble(score -> score).average().orElse(0) - COST_PER_RANK * unlikeliness);
    }

    private int[] candidates(List<Integer> made, Sample first) {
        boolean mayAddMistake = trials.byMistake(made).size() < referee.mostMistakes();
        int[] candidates = new int[trials.edits.size()];
        int count = 0;
        for (int edit = 0; edit < candidates.length; edit++) {
            EditSummary summary = trials.edits.get(edit);
            boolean worthItsTime = first.size <= LARGE_SIZE || summary.changesOnlyTypes() || summary.rank() == 1;
            if (worthItsTime && (mayAddMistake || trials.joins(edit, made))) {
                candidates[count++] = edit;
            }
        }
        return Arrays.copyOf(candidates, count);
    }

    /** Tries every edit as the last one, the likely ones first, since one of those nearly always does. */
    private void finish(List<Integer> made) {
        List<Sample> failing = trials.failing(made, samples());
        failing = failing.isEmpty() ? trials.failing(made, trials.small) : failing;
        if (failing.isEmpty()) {
            return;
        }
        failing = failing.stream()
                .sorted(Comparator.comparingInt(sample -> sample.size))
                .toList();
        int[] candidates = candidates(made, failing.get(0));
        int from = 0;
        for (int rank = LIKELY_RANK; from < candidates.length && !referee.isSatisfied(); rank++) {
            int to = from;
            while (to < candidates.length && trials.edits.get(candidates[to]).rank() <= rank) {
                to++;
            }
            finish(made, Arrays.copyOfRange(candidates, from, to), failing);
            from = to;
        }
    }

    private void finish(List<Integer> made, int[] candidates, List<Sample> failing) {
        int[] survivors = passing(made, candidates, failing.subList(0, 1));
        survivors = passing(made, survivors, failing.subList(1, Math.min(failing.size(), FIRST_SAMPLES)));
        survivors = passing(made, survivors, samples());
        for (int tries = 0; survivors.length > 0 && tries < WHOLE_TRIES && !referee.isSatisfied(); ) {
            List<Integer> whole = with(made, survivors[0]);
            List<Sample> left = trials.failing(whole, trials.small);
            if (left.isEmpty() && tried.add(Set.copyOf(whole))) {
                tries++;
                left = referee.tryWhole(whole);
            }
            List<Sample> lesson = left.stream().limit(1).toList();
            stubborn.addAll(lesson);
            survivors = passing(made, Arrays.copyOfRange(survivors, 1, survivors.length), lesson);
        }
    }

    private int[] passing(List<Integer> made, int[] candidates, List<Sample> samples) {
        if (candidates.length == 0 || samples.isEmpty()) {
            return candidates;
        }
        return trials.passing(made, candidates, samples);
    }

    /** The fittest ways to go on from the best branches, no two of which behave alike. */
    private List<Branch> next(List<Branch> parents, int mostRank) {
        stubborn.stream()
                .filter(each -> !telling.contains(each))
                .distinct()
                .limit(FIRST_SAMPLES)
                .toList()
                .forEach(telling::add);
        List<Branch> children = new ArrayList<>();
        for (Branch parent : parents.subList(0, Math.min(WIDENED, parents.size()))) {
            if (trials.hasBudget()) {
                children.addAll(children(branch(parent.made), mostRank));
            }
        }
        children.sort(Comparator.comparingDouble(child -> -child.fitness));
        Set<List<Double>> behaviours = new HashSet<>();
        return children.stream()
                .filter(child -> behaviours.add(child.scores))
                .limit(BEAM)
                .toList();
    }

    private List<Branch> children(Branch parent, int mostRank) {
        List<Sample> failing = IntStream.range(0, telling.size())
                .filter(i -> parent.scores.get(i) < Sample.PASSED)
                .mapToObj(telling::get)
                .toList();
        if (failing.isEmpty()) {
            return List.of();
        }
        List<Sample> first = IntStream.range(0, FIRST_SAMPLES)
                .mapToObj(i -> failing.get(i * failing.size() / FIRST_SAMPLES))
                .distinct()
                .toList();
        int[] shortlist = mostHelpful(parent, first, mostRank);
        double[][] scores = trials.scores(parent.made, shortlist, telling);
        List<Branch> children = new ArrayList<>();
        for (int c = 0; c < shortlist.length; c++) {
            int column = c;
            Branch child = branch(
                    with(parent.made, shortlist[c]),
                    Arrays.stream(scores).map(ofSample -> ofSample[column]).toList());
            if (child.fitness + COST_PER_RANK * trials.edits.get(shortlist[c]).rank() > parent.fitness + LEAST_GAIN) {
                children.add(child);
            }
        }
        return children;
    }

    private int[] mostHelpful(Branch parent, List<Sample> samples, int mostRank) {
        int[] candidates = Arrays.stream(candidates(parent.made, samples.get(samples.size() - 1)))
                .takeWhile(edit -> trials.edits.get(edit).rank() <= mostRank)
                .toArray();
        double[] gains = new double[trials.edits.size()];
        for (Sample sample : samples) {
            double before = parent.scores.get(telling.indexOf(sample));
            double[] scores = trials.scores(parent.made, candidates, List.of(sample))[0];
            for (int c = 0; c < scores.length; c++) {
                // A loss counts for less: mending one mistake can bare another that it had hidden.
                gains[candidates[c]] += scores[c] > before ? scores[c] - before : (scores[c] - before) / FIRST_SAMPLES;
            }
            candidates = Arrays.stream(candidates)
                    .filter(edit -> gains[edit] > -HOPELESS_LOSS)
                    .toArray();
        }
        return Arrays.stream(candidates)
                .filter(edit -> gains[edit] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        edit -> COST_PER_RANK * trials.edits.get(edit).rank() - gains[edit]))
                .limit(SHORTLIST)
                .mapToInt(edit -> edit)
                .toArray();
    }

    private static List<Integer> with(List<Integer> made, int edit) {
        List<Integer> more = new ArrayList<>(made);
        more.add(edit);
        return more;
    }
}
