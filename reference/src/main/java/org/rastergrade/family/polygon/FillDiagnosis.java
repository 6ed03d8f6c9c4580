package org.rastergrade.family.polygon;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Words;
import org.rastergrade.flaw.Blame;
import org.rastergrade.flaw.Flaw;
import org.rastergrade.flaw.FlawSearch;
import org.rastergrade.flaw.Likeness;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/** Names the mistakes of a fill: by the flaws that reproduce it, by the outlines it fails on, or by where it errs. */
final class FillDiagnosis {
    private static final int MAX_BOX = 150;

    private FillDiagnosis() {}

    static List<Diagnosis> diagnose(Evidence evidence) {
        List<Observation> small =
                evidence.matching(each -> Outline.of(each.input()).boxArea() <= MAX_BOX);
        Map<Input, Set<Pixel>> doubtful = new HashMap<>();
        small.forEach(
                each -> doubtful.put(each.input(), Outline.of(each.input()).doubtful()));
        List<Observation> returned =
                small.stream().filter(Observation::returned).toList();
        FlawSearch search = new FlawSearch(
                FlawedFill.MODEL,
                returned,
                (seen, model) -> Likeness.same(seen, model)
                        || sameButFor(requireNonNull(doubtful.get(seen.input())), seen, model.picture()));
        List<Flaw> flaws = search.extend(List.of());
        List<Diagnosis> found = new ArrayList<>(search.diagnoses(flaws));
        // What odd or unsorted crossings do depends on the program, so it says nothing about the kind of outline.
        if (Collections.disjoint(
                flaws,
                List.of(
                        FillFlaws.BOTH_ENDS,
                        FillFlaws.NEITHER_END,
                        FillFlaws.OPEN,
                        FillFlaws.MERGED,
                        FillFlaws.UNSORTED))) {
            Blame.diagnose(small, each -> each.pixelsRight() || nearly(flaws, each), FillTraits.ALL).stream()
                    .filter(each -> flaws.isEmpty() || !each.id().equals(FillTraits.SLANTED))
                    .forEach(found::add);
        }
        if (found.isEmpty()) {
            byPlace(returned.stream().filter(each -> !each.pixelsRight()).toList())
                    .ifPresent(found::add);
        }
        return found;
    }

    private static Optional<Diagnosis> byPlace(List<Observation> failed) {
        if (failed.isEmpty()) {
            return Optional.empty();
        }
        String sentence = Words.sentence(failed.get(0));
        if (failed.stream().allMatch(FillDiagnosis::errsOnlyNearEdges)) {
            return Optional.of(
                    new Diagnosis(
                            "edge-rule",
                            sentence + " All your wrong pixels lie along the outline."
                                    + " Only centres inside it, or on a left or bottom edge, are filled, and the outline itself is not drawn."));
        }
        if (failed.stream().allMatch(each -> nearEdges(each, each.drawn().pixels().stream()))) {
            return Optional.of(new Diagnosis(
                    "outline-only",
                    sentence + " You draw only along the outline: fill each span between two crossings."));
        }
        return failed.stream().allMatch(FillDiagnosis::errsOnlyOnVertexRows)
                ? Optional.of(
                        new Diagnosis(
                                "edge-rows",
                                sentence + " Only rows through a vertex go wrong. An edge counts on the row"
                                        + " of its lower end and not on that of its upper end, and a horizontal edge not at all."))
                : Optional.empty();
    }

    private static boolean nearly(List<Flaw> flaws, Observation seen) {
        if (flaws.isEmpty() || !seen.returned()) {
            return false;
        }
        double brink = flaws.contains(FillFlaws.ROUNDED) ? 0.5 : 0;
        Set<Pixel> noisy = Outline.of(seen.input()).edges().stream()
                .flatMap(edge -> besideBrink(edge, brink))
                .collect(toSet());
        return sameButFor(
                noisy, seen, FlawedFill.MODEL.run(flaws, seen.problem()).picture());
    }

    /** The pixels around each crossing with the fraction at which the program's rounding tips either way. */
    private static Stream<Pixel> besideBrink(Edge edge, double brink) {
        return IntStream.range(edge.lower().y(), edge.upper().y())
                .filter(y -> edge.slanted() && edge.crossing(y) - Math.floor(edge.crossing(y)) == brink)
                .boxed()
                .flatMap(y -> IntStream.rangeClosed(
                                (int) Math.ceil(edge.crossing(y)) - 1, (int) Math.floor(edge.crossing(y)) + 1)
                        .mapToObj(x -> new Pixel(x, y)));
    }

    private static boolean sameButFor(Set<Pixel> doubtful, Observation seen, Picture model) {
        return Math.abs(seen.drawn().size() - model.size()) <= doubtful.size()
                && Likeness.differences(seen, model).allMatch(doubtful::contains);
    }

    private static boolean errsOnlyOnVertexRows(Observation observation) {
        Set<Integer> rows = Outline.of(observation.input()).vertices().stream()
                .map(Pixel::y)
                .collect(toSet());
        return Likeness.differences(observation, observation.expected()).allMatch(pixel -> rows.contains(pixel.y()));
    }

    private static boolean errsOnlyNearEdges(Observation observation) {
        return nearEdges(observation, Likeness.differences(observation, observation.expected()));
    }

    private static boolean nearEdges(Observation observation, Stream<Pixel> pixels) {
        List<Edge> edges = Outline.of(observation.input()).edges();
        return pixels.allMatch(pixel -> edges.stream().anyMatch(edge -> edge.distance(pixel) <= 1));
    }
}
