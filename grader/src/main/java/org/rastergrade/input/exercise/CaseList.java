package org.rastergrade.input.exercise;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Generator;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.support.document.Node;

/** Reads an exercise's explicit cases and generates its groups. */
final class CaseList {
    static final int MAX_CASES = 5_000;
    static final List<String> CASE_KEYS = List.of("name", "group", "input", "expect", "hidden", "weight", "variant");
    static final List<String> GROUP_KEYS = List.of("name", "generator", "ranges", "count", "size", "hidden", "weight");

    private static final int DEFAULT_COUNT = 8;
    private static final int DEFAULT_SIZE = 20;
    private static final int MAX_SIZE = 5_000;

    /** A case before the reference has been run. {@code source} is the entry of the file that it came from. */
    record Entry(String name, String group, Input input, boolean hidden, double weight, Node source) {
        boolean isVariant() {
            return !source.has("input") || source.get("variant").map(Node::flag).orElse(false);
        }
    }

    private final Node root;
    private final Shape shape;
    private final List<Entry> entries = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final List<Ranges> publicRanges = new ArrayList<>();
    private final List<Ranges> allRanges = new ArrayList<>();

    /** The algorithm, where the answer is a table. */
    private final Optional<Algorithm> byHand;

    private CaseList(Node root, Shape shape, Optional<Algorithm> byHand) {
        this.byHand = byHand;
        this.root = root;
        this.shape = shape;
    }

    static CaseList read(Node root, Shape shape, Optional<Algorithm> byHand) {
        CaseList list = new CaseList(root, shape, byHand);
        root.get("cases").ifPresent(cases -> cases.items().forEach(list::explicit));
        root.get("groups").ifPresent(groups -> groups.items().forEach(list::generated));
        if (list.entries.isEmpty() && !root.has("withheld")) {
            throw root.error("the exercise has no cases; add 'cases' or 'groups'");
        }
        return list;
    }

    List<Entry> entries() {
        return entries;
    }

    List<Ranges> ranges(boolean hiddenToo) {
        return hiddenToo ? allRanges : publicRanges;
    }

    private void explicit(Node node) {
        node.withKeys(CASE_KEYS);
        makeRoom(node, 1);
        boolean hidden = hidden(node);
        // A hidden case's own name may give its input away, so it is never the name of its group.
        String group = node.get("group").map(Node::text).orElse(hidden ? "hidden cases" : "examples");
        String name = node.get("name").map(Node::text).orElse("case " + (entries.size() + 1));
        add(new Entry(name, group, Inputs.read(shape, node.require("input")), hidden, weight(node), node));
    }

    private void generated(Node node) {
        node.withKeys(GROUP_KEYS);
        String generatorName = node.has("ranges") ? "ranges" : generatorName(node);
        Generator generator = node.has("ranges")
                ? ranged(node)
                : requireNonNull(shape.generators().get(generatorName));
        int count = node.get("count")
                .map(value -> (int) value.whole(1, MAX_CASES))
                .orElse(byHand.isPresent() ? TableProblems.DEFAULT_VARIANTS : DEFAULT_COUNT);
        int size = node.get("size").map(value -> (int) value.whole(4, MAX_SIZE)).orElse(DEFAULT_SIZE);
        boolean hidden = hidden(node);
        String group = node.get("name").map(Node::text).orElse(generatorName);
        makeRoom(node, count);

        // Each group has its own sequence, so that editing one leaves the others as they were.
        Random random = new Random(seed(node, hidden) * 31 + group.hashCode());
        long earlier =
                entries.stream().filter(entry -> entry.group().equals(group)).count();
        Optional<Integer> rows = node.has("ranges")
                ? Optional.empty()
                : Optional.of(node.has("size") ? size : TableProblems.DEFAULT_ROWS);
        List<Input> inputs = byHand.isPresent()
                ? TableProblems.alike(byHand.get(), generator, random, count, rows)
                : IntStream.range(0, count)
                        .mapToObj(index -> generator.next(random, index, size))
                        .toList();
        for (int index = 0; index < inputs.size(); index++) {
            Input input = inputs.get(index);
            shape.objection(input).ifPresent(objection -> {
                throw node.error("'size' is too large for this generator: " + objection);
            });
            add(new Entry(group + " " + (earlier + index + 1), group, input, hidden, weight(node), node));
        }
    }

    private String generatorName(Node group) {
        if (shape.generators().isEmpty()) {
            throw group.error("a group for your own interface needs 'ranges', as in ranges: {"
                    + shape.fields().stream()
                            .map(field -> field.name() + ": [1, 9]")
                            .collect(Collectors.joining(", ")) + "}");
        }
        return group.require("generator").oneOf(shape.generators().keySet());
    }

    private Generator ranged(Node group) {
        if (group.has("generator") || group.has("size")) {
            throw group.error("'ranges' takes the place of 'generator' and 'size'; remove one or the other");
        }
        Ranges ranges = new Ranges(group.require("ranges"), shape);
        allRanges.add(ranges);
        if (!hidden(group)) {
            publicRanges.add(ranges);
        }
        return (random, index, size) -> ranges.next(random, Ranges.Pick.EVENLY);
    }

    private long seed(Node group, boolean hidden) {
        if (hidden && !root.has("hidden-seed")) {
            throw group.error(
                    "a hidden group needs 'hidden-seed' at the top of the file: any whole number that students cannot guess");
        }
        return root.get(hidden ? "hidden-seed" : "seed")
                .map(seed -> seed.whole(Long.MIN_VALUE, Long.MAX_VALUE))
                .orElse(1L);
    }

    private void makeRoom(Node node, int count) {
        if (entries.size() + count > MAX_CASES) {
            throw node.error("an exercise may have at most " + MAX_CASES + " cases");
        }
    }

    /** Names stay unique, because {@code check --case} picks by them. */
    private void add(Entry entry) {
        String name = entry.name();
        for (int copy = 2; !names.add(name); copy++) {
            name = entry.name() + " (" + copy + ")";
        }
        entries.add(new Entry(name, entry.group(), entry.input(), entry.hidden(), entry.weight(), entry.source()));
    }

    private boolean hidden(Node node) {
        boolean hidden = node.get("hidden").map(Node::flag).orElse(false);
        if (hidden && byHand.isPresent()) {
            throw node.error("a student has to see a problem to work its table; remove 'hidden'");
        }
        return hidden;
    }

    private static double weight(Node node) {
        return node.get("weight").map(weight -> weight.real(0.001, 1_000_000)).orElse(1.0);
    }
}
