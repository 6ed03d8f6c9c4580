package org.rastergrade.family.antialias;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Words;
import org.rastergrade.flaw.Blame;
import org.rastergrade.flaw.Flaw;
import org.rastergrade.flaw.FlawSearch;
import org.rastergrade.trace.Trace;

/**
 * Names the mistakes of an antialiased line. Its arithmetic is read from shallow rising lines, which nearly every
 * program draws as its author meant. What that leaves unexplained is blamed on the kind of line, or on its ends.
 */
final class SmoothLineDiagnosis {
    private static final int MIN_LENGTH = 3;
    private static final int MAX_LENGTH = 14;
    /** Errors of up to this many tolerances speak of a right method that is too coarse. */
    private static final double NEARLY = 3.5;

    private final SmoothLineAlgorithm algorithm;
    private final List<Shading> all;
    private final List<Shading> lines;
    private final List<Shading> home;
    private final FlawSearch bodies;
    private final List<Flaw> flaws;
    private final boolean bodyRight;

    SmoothLineDiagnosis(SmoothLineAlgorithm algorithm, Evidence evidence) {
        this.algorithm = algorithm;
        all = evidence.all().stream().map(Shading::of).toList();
        lines = all.stream()
                .filter(each -> each.line().major() >= MIN_LENGTH && each.line().major() <= MAX_LENGTH)
                .toList();
        home = plainLines(0);
        bodies = bodySearch(home);
        List<Flaw> found = bodies.extend(List.of());
        List<Shading> sloped =
                home.stream().filter(each -> !each.line().onBoundary()).toList();
        // Within a tolerance, a flaw may fit a few short lines by chance.
        long fitting = sloped.stream()
                .filter(each -> bodies.explains(found, each.observation()))
                .count();
        flaws = 4 * fitting >= 3L * sloped.size() ? found : List.of();
        bodyRight = sloped.stream().allMatch(Shading::bodyRight);
    }

    List<Diagnosis> diagnoses() {
        Optional<Diagnosis> imprecise = imprecise();
        if (imprecise.isPresent()) {
            return List.of(imprecise.get());
        }
        List<Diagnosis> found = new ArrayList<>(bodies.diagnoses(flaws));
        List<Diagnosis> kinds = Blame.diagnose(Shading.observations(lines), soundness(), LineTraits.ALL);
        found.addAll(kinds);
        if (kinds.size() == 1 && kinds.get(0).id().equals("steep-slope")) {
            found.addAll(steepFlaws());
        }
        Optional<Diagnosis> ends = new LineEnds(algorithm, flaws, lines, home, bodyRight).diagnosis();
        ends.ifPresent(found::add);
        if (!bodyRight && flaws.isEmpty()) {
            home.stream()
                    .filter(each -> !each.bodyRight())
                    .findFirst()
                    .ifPresent(each -> found.add(each.diagnosis("wrong-pixels", "")));
        }
        point(ends.isPresent()).ifPresent(found::add);
        return found;
    }

    private List<Shading> plainLines(int octant) {
        return lines.stream()
                .filter(each -> each.observation().returned() && each.line().octant() == octant && each.plain())
                .toList();
    }

    private FlawSearch bodySearch(List<Shading> among) {
        return new FlawSearch(
                algorithm.whole(),
                Shading.observations(among),
                (seen, model) -> Shading.of(seen).bodyLike(model));
    }

    /** A steep case that is a copy of the shallow one, with one slip of its own. */
    private List<Diagnosis> steepFlaws() {
        List<Shading> steep = plainLines(1);
        FlawSearch search = bodySearch(steep);
        List<Flaw> mixture = search.extend(flaws);
        boolean fits = mixture.size() == flaws.size() + 1
                && steep.stream().allMatch(each -> search.explains(mixture, each.observation()));
        return fits
                ? search.diagnosis(mixture.get(flaws.size()), mixture).stream().toList()
                : List.of();
    }

    private Optional<Diagnosis> imprecise() {
        double worst = Shading.worstError(lines);
        return lines.stream()
                .filter(each -> flaws.isEmpty() && worst <= NEARLY * algorithm.tolerance() && !each.bodyRight())
                .filter(each -> each.observation().returned())
                .findFirst()
                .map(each -> each.diagnosis(
                        "imprecise",
                        "On short lines you are out by up to " + Words.number(worst) + ", and "
                                + Words.number(algorithm.tolerance())
                                + " is allowed. Look for an approximation that is too coarse."));
    }

    /** Once the arithmetic is wrong, its effect in other directions may depend on how the program is built. */
    private Predicate<Observation> soundness() {
        if (bodyRight && flaws.isEmpty()) {
            return each -> Shading.of(each).bodyRight();
        }
        boolean modelHolds = lines.stream().filter(Shading::plain).allMatch(each -> each.bodyLike(model(each)));
        return observation -> {
            Shading each = Shading.of(observation);
            return (modelHolds && !Lines.hasTies(each.line()))
                    ? bodies.explains(flaws, observation)
                    : each.onCourse(model(each));
        };
    }

    /** A point that is only as wrong as every other line is not worth a word. */
    private Optional<Diagnosis> point(boolean endsWrong) {
        return all.stream()
                .filter(each -> each.line().major() == 0
                        && each.plain()
                        && !each.observation().pixelsRight())
                .filter(each -> !each.observation().returned()
                        || each.hasNotANumber()
                        || (!endsWrong
                                && (bodyRight || (each.observation().drawn().isEmpty() && !each.like(model(each))))))
                .findFirst()
                .map(each -> each.diagnosis("zero-length", LineTraits.POINT));
    }

    private Trace model(Shading shading) {
        return algorithm.body().run(flaws, shading.observation().problem());
    }
}
