package org.rastergrade.input.exercise;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Convention;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.MistakeSize;
import org.rastergrade.catalogue.Catalogue;
import org.rastergrade.results.FeedbackLevel;
import org.rastergrade.support.document.Document;
import org.rastergrade.support.document.Node;
import org.rastergrade.support.document.Spelling;

/** Reads the keys of an exercise that say how it is marked. */
final class MarkingKeys {
    static final List<String> SHARE_KEYS = List.of("pixels", "decisions");
    static final List<String> LIMIT_KEYS = List.of("steps-per-pixel", "memory-mb");
    static final List<String> RULE_KEYS =
            Arrays.stream(Rule.values()).map(Rule::id).toList();
    static final List<String> FEEDBACK_LEVELS =
            Arrays.stream(FeedbackLevel.values()).map(FeedbackLevel::id).toList();

    static final List<String> SCHEMES = List.of("by-mistake", "by-case");
    private static final double DEFAULT_DECISION_SHARE = 0.3;

    private MarkingKeys() {}

    static Marking read(Node root, Algorithm algorithm) {
        boolean decides = !algorithm.conventions().isEmpty();
        return new Marking(
                scheme(root),
                root.get("costs").map(costs -> costs(costs, root)).orElse(Map.of()),
                root.get("convention")
                        .flatMap(name -> convention(name, algorithm))
                        .orElse(null),
                root.get("require").map(word -> word.text().strip()).orElse(""),
                root.get("shares")
                        .map(shares -> decisionShare(shares, decides))
                        .orElse(decides ? DEFAULT_DECISION_SHARE : 0),
                root.get("rules").map(MarkingKeys::rules).orElse(Map.of()),
                limits(root),
                root.get("feedback")
                        .map(level -> FeedbackLevel.of(level.oneOf(FEEDBACK_LEVELS)))
                        .orElse(FeedbackLevel.FULL));
    }

    private static Marking.Scheme scheme(Node root) {
        if (!root.has("marking")) {
            return Document.formatOf(root) == 1 ? Marking.Scheme.BY_CASE_UNSAID : Marking.Scheme.BY_MISTAKE;
        }
        return root.require("marking").oneOf(SCHEMES).equals("by-case")
                ? Marking.Scheme.BY_CASE
                : Marking.Scheme.BY_MISTAKE;
    }

    /** Any algorithm's ids will do, so that a course can use one list of prices throughout. */
    static Set<String> costKeys() {
        Set<String> keys = new LinkedHashSet<>();
        Arrays.stream(MistakeSize.values()).forEach(size -> keys.add(size.id()));
        Catalogue.mistakes().stream().map(Mistake::id).sorted().forEach(keys::add);
        return keys;
    }

    private static Map<String, Double> costs(Node costs, Node root) {
        if (scheme(root) != Marking.Scheme.BY_MISTAKE) {
            throw costs.error(
                    "'costs' has no effect on an exercise that is marked by case; write 'format: 2' and 'marking: by-mistake', or remove it");
        }
        Set<String> known = costKeys();
        Map<String, Double> percents = new LinkedHashMap<>();
        costs.entries().forEach((key, cost) -> {
            if (!known.contains(key)) {
                throw cost.error(
                        RULE_KEYS.contains(key)
                                ? "'" + key + "' is a rule; give its price under 'rules'"
                                : "'" + key + "' is no size or mistake; did you mean '"
                                        + Spelling.nearest(key, known).orElseThrow()
                                        + "'? The sizes are edge, slip, gap and compile");
            }
            percents.put(key, cost.real(0, 100));
        });
        return percents;
    }

    static Optional<Convention> convention(Node name, Algorithm algorithm) {
        List<Convention> conventions = algorithm.conventions();
        String chosen =
                name.oneOf(Stream.concat(Stream.of("any"), conventions.stream().map(Convention::name))
                        .toList());
        return conventions.stream()
                .filter(convention -> convention.name().equals(chosen))
                .findFirst();
    }

    private static double decisionShare(Node shares, boolean decides) {
        shares.withKeys(SHARE_KEYS);
        double pixels = shares.require("pixels").real(0.001, 1_000);
        double decisions = shares.require("decisions").real(0, 1_000);
        if (decisions > 0 && !decides) {
            throw shares.require("decisions")
                    .error("this algorithm has no decision variable, so 'decisions' must be 0");
        }
        return decisions / (pixels + decisions);
    }

    private static Map<Rule, Double> rules(Node rules) {
        rules.withKeys(RULE_KEYS);
        Map<Rule, Double> costs = new EnumMap<>(Rule.class);
        for (Rule rule : Rule.values()) {
            rules.get(rule.id()).ifPresent(cost -> costs.put(rule, cost.real(1, 100)));
        }
        return costs;
    }

    static Limits limits(Node root) {
        Optional<Node> limits = root.get("limits").map(node -> node.withKeys(LIMIT_KEYS));
        return new Limits(
                limits.flatMap(node -> node.get("steps-per-pixel"))
                        .map(value -> value.whole(10, 1_000_000))
                        .orElse(Limits.DEFAULT.stepsPerPixel()),
                limits.flatMap(node -> node.get("memory-mb"))
                        .map(value -> (int) value.whole(1, 128))
                        .orElse(Limits.DEFAULT.memoryMegabytes()));
    }
}
