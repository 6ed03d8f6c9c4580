package org.rastergrade.assess.explain;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Words;
import org.rastergrade.proof.Witnesses;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Pixel;

/** What was seen of a program that nothing explains. It claims no cause. */
public record Symptom(String id, String title, String detail, Optional<Observation> shownBy) {
    private record Stop(Predicate<Ending> test, String id, String title, String advice) {}

    private static final List<Stop> STOPS = List.of(
            new Stop(
                    ending -> ending.kind() == Ending.Kind.REFUSED,
                    "refused-call",
                    "It makes a call that grading does not allow",
                    "A rasterizer needs only arithmetic, collections and the plotter."),
            new Stop(
                    ending -> ending.kind() == Ending.Kind.STALLED,
                    "stalled",
                    "It gets stuck in a library call",
                    "Look for one that is given an enormous value."),
            new Stop(
                    ending -> ending.kind() == Ending.Kind.MEMORY_LIMIT,
                    "too-much-memory",
                    "It uses too much memory",
                    "Pass each pixel to the plotter as you find it."),
            new Stop(
                    Ending::ranAway,
                    "never-ends",
                    "It does not come to an end",
                    "Every round of a loop, and every recursive call, must move towards the end and not step past it."),
            new Stop(
                    ending -> ending.kind() == Ending.Kind.THREW,
                    "exception",
                    "It throws an exception",
                    "Follow that input by hand up to that line."));

    private static boolean drawsOnlyEnds(Observation seen) {
        Set<Pixel> ends = new HashSet<>();
        for (double[] stroke : seen.problem().shape().outline(seen.input())) {
            ends.add(new Pixel((int) stroke[0], (int) stroke[1]));
            ends.add(new Pixel((int) stroke[stroke.length - 2], (int) stroke[stroke.length - 1]));
        }
        return ends.containsAll(seen.drawn().pixels());
    }

    /** Takes the observations that the student may see, smallest first. */
    public static Symptom of(List<Observation> shown) {
        for (Stop stop : STOPS) {
            Optional<Observation> stopped = Witnesses.clearest(shown.stream()
                    .filter(each -> stop.test.test(each.trace().ending()))
                    .toList());
            if (stopped.isPresent()) {
                return new Symptom(stop.id, stop.title, Words.sentence(stopped.get()) + " " + stop.advice, stopped);
            }
        }
        boolean wantsVertices = shown.stream().anyMatch(Observation::hasVertices);
        if (!shown.isEmpty()
                && shown.stream()
                        .allMatch(each -> wantsVertices
                                ? each.trace().vertices().isEmpty()
                                : each.trace().isBlank())) {
            return new Symptom(
                    "draws-nothing",
                    "Nothing is drawn",
                    "No call of " + shown.get(0).problem().shape().outputCall()
                            + " is reached. Pass it every part of the result.",
                    Optional.empty());
        }
        Optional<Observation> pixels = Witnesses.clearest(
                shown.stream().filter(each -> !each.pixelsRight()).toList());
        if (pixels.isPresent()) {
            String ofPixels = shown.stream().allMatch(Symptom::drawsOnlyEnds)
                    ? "Only the ends are drawn"
                    : "Some pixels are wrong";
            String title = pixels.get().hasVertices() ? "Some vertices are wrong" : ofPixels;
            return new Symptom("wrong-pixels", title, Words.sentence(pixels.get()), pixels);
        }
        return Witnesses.clearest(shown.stream().filter(each -> !each.passed()).toList())
                .map(each -> new Symptom(
                        "wrong-decisions", "Some decision values are wrong", Words.sentence(each), Optional.of(each)))
                .orElse(new Symptom(
                        "hidden-case",
                        "A hidden case fails",
                        "Every public case passes, and so does every small input that was tried. Think about what the name of its group says, and about large values.",
                        Optional.empty()));
    }
}
