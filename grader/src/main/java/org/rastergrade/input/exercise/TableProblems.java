package org.rastergrade.input.exercise;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Generator;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Stepping;
import org.rastergrade.table.CheckedRow;
import org.rastergrade.table.FollowThrough;

/** The problems of an exercise that is answered with a table. */
public final class TableProblems {
    static final int DEFAULT_VARIANTS = 100;
    static final int DEFAULT_ROWS = 6;

    private static final int LEAST_TRIES = 3_000;
    private static final int TRIES_PER_VARIANT = 30;
    private static final Pattern PAPER_VARIANT = Pattern.compile("variant (\\d{1,4})");

    /** What makes a problem as hard as another. */
    private record Candidate(Input input, int rows, boolean isMixed, String kind) {}

    private TableProblems() {}

    /** The choices for each of a student's problems: one case that all share, or a group's variants. */
    public static List<List<Case>> slots(Exercise exercise) {
        Map<String, List<Case>> slots = new LinkedHashMap<>();
        exercise.cases()
                .forEach(each -> slots.computeIfAbsent(
                                each.variant() ? "\0" + each.group() : each.name(), key -> new ArrayList<>())
                        .add(each));
        return List.copyOf(slots.values());
    }

    /** Ids that differ only in capitals or spaces around them are one. */
    public static String plainId(String id) {
        return Normalizer.normalize(id, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
    }

    public static boolean isOnPaper(String id) {
        return PAPER_VARIANT.matcher(plainId(id)).matches();
    }

    /** The worksheet's script does the same, by the hash FNV-1a. */
    public static Case variantFor(String id, List<Case> slot) {
        Matcher paper = PAPER_VARIANT.matcher(plainId(id));
        if (paper.matches()) {
            return slot.get(Math.floorMod(Integer.parseInt(paper.group(1)) - 1, slot.size()));
        }
        int hash = 0x811C9DC5;
        String key = plainId(id) + "/" + slot.get(0).group();
        for (int at = 0; at < key.length(); at++) {
            hash = (hash ^ key.charAt(at)) * 0x01000193;
        }
        return slot.get((hash >>> 8) % slot.size());
    }

    public static List<Stepping> steppings(Exercise exercise, Problem problem) {
        return exercise.algorithm()
                .steppings(
                        problem.input(), Optional.ofNullable(exercise.marking().pinned()));
    }

    public static List<CheckedRow> key(Exercise exercise, Problem problem) {
        return FollowThrough.key(steppings(exercise, problem).get(0));
    }

    /**
     * Up to {@code count} different inputs of one kind and about one length, in which both choices come up, if the generator has such.
     *
     * @param rows the wanted length; without one, the generator's usual one
     */
    static List<Input> alike(
            Algorithm algorithm, Generator generator, Random random, int count, Optional<Integer> rows) {
        Set<Input> inputs = new LinkedHashSet<>();
        for (int index = 0; index < Math.max(LEAST_TRIES, TRIES_PER_VARIANT * count); index++) {
            inputs.add(generator.next(random, index, Math.max(4, rows.orElse(DEFAULT_ROWS) * (2 + index % 3) / 2)));
        }
        List<Candidate> candidates = inputs.stream()
                .filter(input -> algorithm.shape().objection(input).isEmpty())
                .map(input -> candidate(algorithm, input))
                .toList();
        List<Candidate> mixed = candidates.stream().anyMatch(Candidate::isMixed)
                ? candidates.stream().filter(Candidate::isMixed).toList()
                : candidates;
        int wanted = rows.orElseGet(() -> commonest(mixed, Candidate::rows));
        int length = Collections.min(mixed, Comparator.comparingInt(each -> Math.abs(each.rows - wanted))).rows;
        // One radius has a given length, so curves need some leeway to differ in more than their centre.
        int leeway = algorithm.shape().centre(mixed.get(0).input).isPresent() ? 1 : 0;
        List<Candidate> asLong = mixed.stream()
                .filter(each -> Math.abs(each.rows - length) <= leeway)
                .toList();
        String kind = commonest(asLong, Candidate::kind);
        return asLong.stream()
                .filter(each -> each.kind.equals(kind))
                .limit(count)
                .map(Candidate::input)
                .toList();
    }

    private static Candidate candidate(Algorithm algorithm, Input input) {
        List<CheckedRow> key =
                FollowThrough.key(algorithm.steppings(input, Optional.empty()).get(0));
        long moves = key.stream()
                .map(row -> List.of(
                        row.duePixel().x() - row.due().at().x(),
                        row.duePixel().y() - row.due().at().y()))
                .distinct()
                .count();

        return new Candidate(input, key.size(), moves > 1, algorithm.shape().kind(input));
    }

    private static <T> T commonest(List<Candidate> candidates, Function<Candidate, T> property) {
        Map<T, Integer> counts = new LinkedHashMap<>();
        candidates.forEach(each -> counts.merge(property.apply(each), 1, Integer::sum));
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }
}
