package org.rastergrade.input.exercise;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.catalogue.Catalogue;
import org.rastergrade.run.Language;
import org.rastergrade.support.document.Node;
import org.rastergrade.table.FollowThrough;

/** Turns an exercise file into an {@link Exercise}. */
final class ExerciseReader {
    static final List<String> KEYS = List.of(
            "format",
            "id",
            "title",
            "statement",
            "algorithm",
            "interface",
            "reference",
            "class",
            "answer",
            "languages",
            "points",
            "marking",
            "costs",
            "convention",
            "require",
            "shares",
            "rules",
            "limits",
            "feedback",
            "seed",
            "hidden-seed",
            "cases",
            "groups",
            "withheld",
            "probes",
            "$schema");
    static final List<String> REFERENCE_KEYS = List.of("source", "class", "wrong");
    static final double MAX_POINTS = 100_000;

    private static final int MAX_PLOTS = 2_000_000;
    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._ -]{0,99}");
    private static final Pattern CLASS_NAME =
            Pattern.compile("\\p{javaJavaIdentifierStart}[\\p{javaJavaIdentifierPart}.]*(?<!\\.java|\\.)");

    private final Node root;
    private final Path file;
    private final ReferenceRunner runner;

    ExerciseReader(Node root, Path file, ReferenceRunner runner) {
        this.root = root.withKeys(KEYS);
        this.file = file;
        this.runner = runner;
    }

    Exercise read() {
        Optional<Algorithm> named = root.get("algorithm")
                .map(id -> Catalogue.find(id.oneOf(Catalogue.ids())).orElseThrow());
        Shape shape = shape(named);
        CaseList list = CaseList.read(root, shape, isTable() ? Optional.of(byHand(named)) : Optional.empty());
        List<CaseList.Entry> entries = list.entries();
        Optional<OwnReference> own = Optional.empty();
        Algorithm algorithm;
        if (root.has("reference")) {
            FurtherInputs further = FurtherInputs.of(shape, list);
            OwnReference reference = ownReference(root.require("reference"), further.trials());
            own = Optional.of(reference);
            algorithm = Recordings.byRunning(
                    shape, entries, further, inputs -> runner.run(reference, shape, MarkingKeys.limits(root), inputs));
        } else {
            algorithm = named.orElseGet(() -> Recordings.inFile(shape, entries, root));
        }
        algorithm = required(algorithm);
        Marking marking = MarkingKeys.read(root, algorithm);
        return new Exercise(heading(), algorithm, marking, cases(entries, algorithm, marking), List.of(), own);
    }

    private boolean isTable() {
        return root.get("answer")
                .map(word -> word.oneOf(List.of("code", "table")))
                .equals(Optional.of("table"));
    }

    private Algorithm byHand(Optional<Algorithm> named) {
        for (String key : List.of("reference", "interface")) {
            if (root.has(key)) {
                throw root.require(key).error("a table is marked against a bundled 'algorithm'; remove '" + key + "'");
            }
        }
        return named.filter(ExerciseReader::hasTable)
                .orElseThrow(() -> root.require("answer")
                        .error("a table can be set for "
                                + Catalogue.all().stream()
                                        .filter(ExerciseReader::hasTable)
                                        .map(Algorithm::id)
                                        .collect(joining(", "))));
    }

    private static boolean hasTable(Algorithm algorithm) {
        return !algorithm.steppings(algorithm.probes().get(0), Optional.empty()).isEmpty();
    }

    private Algorithm required(Algorithm algorithm) {
        Map<String, Algorithm> stricter = algorithm.stricter();
        if (root.has("require") && stricter.isEmpty()) {
            throw root.require("require").error("this algorithm has nothing more to require; remove 'require'");
        }
        return root.get("require")
                .map(word -> stricter.get(word.oneOf(stricter.keySet())))
                .orElse(algorithm);
    }

    private Shape shape(Optional<Algorithm> named) {
        if (!root.has("interface")) {
            return named.orElseThrow(() -> root.error(
                            "the file needs the key 'algorithm', one of: " + String.join(", ", Catalogue.ids())))
                    .shape();
        }
        Node type = root.require("interface");
        if (!type.isScalar()) {
            if (named.isPresent()) {
                throw type.error("an exercise with an interface of its own has no 'algorithm'; remove one of the two");
            }
            return TaskShape.read(type, file);
        }
        if (type.text().strip().endsWith(".java")) {
            throw type.error("name your own interface as 'interface: {source: "
                    + type.text().strip() + "}'");
        }
        Map<String, Shape> shapes = new TreeMap<>();
        Stream.concat(named.stream(), Catalogue.all().stream())
                .map(Algorithm::shape)
                .forEach(shape -> shapes.putIfAbsent(shape.type().getSimpleName(), shape));
        Shape shape = requireNonNull(shapes.get(type.oneOf(shapes.keySet())));
        if (named.isPresent() && named.get().shape().type() != shape.type()) {
            throw type.error(named.get().id() + " is implemented through "
                    + named.get().shape().type().getSimpleName() + "; remove 'interface'");
        }
        return shape;
    }

    private Exercise.Heading heading() {
        String id = root.get("id")
                .map(node -> matching(node, ID, "'id' may hold letters, digits, dots and hyphens"))
                .orElse(String.valueOf(file.getFileName())
                        .replaceFirst("\\.[^.]*$", "")
                        .replaceAll("[^\\p{L}\\p{N}._ -]+", "-")
                        .replaceFirst("^[._ -]+", "")
                        .strip());
        return new Exercise.Heading(
                id,
                root.get("title").map(Node::text).orElse(id),
                root.get("statement").map(Node::text).orElse(""),
                className(root),
                isTable()
                        ? Set.of()
                        : root.get("languages").map(ExerciseReader::languages).orElse(Set.of(Language.JAVA)),
                root.get("points").map(ExerciseReader::points).orElse(10.0),
                root.get("withheld")
                        .map(count -> (int) count.whole(0, CaseList.MAX_CASES))
                        .orElse(0));
    }

    private static Set<Language> languages(Node node) {
        List<String> ids = Stream.of(Language.values()).map(Language::id).toList();
        Set<Language> languages = EnumSet.noneOf(Language.class);
        List<Node> names =
                node.isScalar() ? List.of(node) : node.items(1, 100, "a list of languages, such as [java, python]");
        for (Node name : names) {
            for (String word : name.text().strip().split("[,\\s]+", -1)) {
                String id = word.toLowerCase(Locale.ROOT).replace("c++", "cpp");
                languages.add(Language.valueOf(
                        Node.scalar(name.place(), "language", id).oneOf(ids).toUpperCase(Locale.ROOT)));
            }
        }
        return languages;
    }

    static double points(Node node) {
        double points = node.real(0.01, MAX_POINTS);
        if (BigDecimal.valueOf(points).stripTrailingZeros().scale() > 2) {
            throw node.error("'points' may have at most two decimals, as gradebooks do");
        }
        return points;
    }

    private static String className(Node parent) {
        return parent.get("class")
                .map(node ->
                        matching(node, CLASS_NAME, "'class' must be the name of a Java class, such as BresenhamLine"))
                .orElse("");
    }

    private static String matching(Node node, Pattern pattern, String demand) {
        if (!pattern.matcher(node.text().strip()).matches()) {
            throw node.error(demand + ", but is '" + node.text() + "'");
        }
        return node.text().strip();
    }

    private OwnReference ownReference(Node node, List<Input> trials) {
        String algorithm = root.get("algorithm").map(Node::text).orElse("");
        if (node.isScalar()) {
            return new OwnReference(existing(node, file), "", List.of(), algorithm, trials);
        }
        node.withKeys(REFERENCE_KEYS);
        List<Path> wrong = node.get("wrong").map(Node::items).orElse(List.of()).stream()
                .map(each -> existing(each, file))
                .toList();
        return new OwnReference(existing(node.require("source"), file), className(node), wrong, algorithm, trials);
    }

    /** A path that a file gives, relative to that file. */
    static Path existing(Node node, Path from) {
        Path path = from.resolveSibling(node.text().strip().replace('\\', '/'));
        if (!Files.exists(path)) {
            throw node.error("there is no " + path + "; paths are relative to this file");
        }
        return path;
    }

    private List<Case> cases(List<CaseList.Entry> entries, Algorithm algorithm, Marking marking) {
        List<Case> cases = new ArrayList<>();
        long plots = 0;
        for (CaseList.Entry entry : entries) {
            Problem problem = algorithm.problem(entry.input());
            plots += problem.reference().plotCount();
            if (plots > MAX_PLOTS || !problem.reference().ending().returned()) {
                throw entry.source()
                        .error("the cases together may draw at most " + MAX_PLOTS
                                + " pixels; use fewer or smaller ones");
            }
            entry.source()
                    .get("expect")
                    .ifPresent(expect -> new Expectation(expect).check(algorithm, marking.pinned(), problem));
            int rows = isTable()
                    ? FollowThrough.key(algorithm
                                    .steppings(entry.input(), Optional.empty())
                                    .get(0))
                            .size()
                    : 1;
            if (rows == 0 || rows > FollowThrough.MOST_ROWS) {
                throw entry.source()
                        .error("a table must have from 1 to " + FollowThrough.MOST_ROWS + " rows, but "
                                + problem.describe() + (rows == 0 ? " has none" : " has more"));
            }
            cases.add(new Case(
                    entry.name(),
                    entry.group(),
                    problem,
                    entry.hidden(),
                    entry.weight(),
                    isTable() && entry.isVariant()));
        }
        return cases;
    }
}
