package org.rastergrade.algorithm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

/**
 * Diagnoses a program by finding the one or two flaws that make a model program draw the same pictures.
 *
 * @param view what to compare of a picture, which leaves out whatever is diagnosed elsewhere
 */
public record FlawSearch<F extends Flaw>(
        List<F> flaws, Function<Set<F>, Object> program, BiFunction<Input, Picture, Set<Pixel>> view) {
    /** The share of wrong pictures that a model may miss, since ties and loop shapes differ between programs. */
    private static final double MISSES = 0.25;

    /** One picture more may agree by chance, so a second flaw must account for at least this many. */
    private static final int WORTH_A_FLAW = 2;

    private static final int SAMPLE = 24;

    private record Look(boolean returned, Set<Pixel> pixels) {}

    private record Sample(Observation observation, Look look, boolean wrong) {}

    public List<Diagnosis> diagnose(List<Observation> observations) {
        List<Sample> samples =
                observations.stream().limit(SAMPLE).map(this::sample).toList();
        long wrong = samples.stream().filter(Sample::wrong).count();
        List<F> best = List.of();
        int allowed = wrong == 0 ? -1 : (int) (MISSES * wrong);
        for (List<List<F>> models : List.of(singles(), pairs())) {
            for (List<F> model : models) {
                int misses = misses(model, samples, allowed);
                if (misses <= allowed) {
                    best = model;
                    allowed = misses - 1;
                }
            }
            allowed -= best.isEmpty() ? 0 : WORTH_A_FLAW - 1;
        }
        return best.stream().flatMap(flaw -> explain(flaw, samples).stream()).toList();
    }

    private List<List<F>> singles() {
        return flaws.stream().map(List::of).toList();
    }

    private List<List<F>> pairs() {
        List<List<F>> pairs = new ArrayList<>();
        for (int first = 0; first < flaws.size(); first++) {
            for (F second : flaws.subList(first + 1, flaws.size())) {
                pairs.add(List.of(flaws.get(first), second));
            }
        }
        return pairs;
    }

    /** Stops counting once there are too many. */
    private int misses(List<F> model, List<Sample> samples, int allowed) {
        Object rasterizer = program.apply(Set.copyOf(model));
        int misses = 0;
        for (int i = 0; i < samples.size() && misses <= allowed; i++) {
            Problem problem = samples.get(i).observation().problem();
            misses +=
                    look(problem, problem.run(rasterizer)).equals(samples.get(i).look()) ? 0 : 1;
        }
        return misses;
    }

    private Optional<Diagnosis> explain(F flaw, List<Sample> samples) {
        Object alone = program.apply(Set.of(flaw));
        return samples.stream()
                .filter(Sample::wrong)
                .map(Sample::observation)
                .filter(each -> !look(each.problem(), each.problem().run(alone))
                        .equals(look(each.problem(), each.problem().reference())))
                .findFirst()
                .map(each -> new Diagnosis(
                        flaw.advice().id(),
                        Words.sentence(each) + " That is what happens when "
                                + flaw.advice().description() + ". "
                                + flaw.advice().hint()));
    }

    private Sample sample(Observation observation) {
        Look look = look(observation.problem(), observation.trace());
        Look right = new Look(true, view.apply(observation.input(), observation.expected()));
        return new Sample(observation, look, !look.equals(right));
    }

    private Look look(Problem problem, Trace trace) {
        return trace.ending().returned()
                ? new Look(true, view.apply(problem.input(), trace.picture()))
                : new Look(false, Set.of());
    }
}
