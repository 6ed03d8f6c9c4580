package org.rastergrade.family.antialias;

import java.util.List;
import java.util.Optional;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.flaw.Flaw;
import org.rastergrade.flaw.FlawSearch;
import org.rastergrade.trace.Trace;

/**
 * Names what is wrong with the ends of a line.
 *
 * @param flaws those found in its body
 * @param home the shallow rising ones among the lines
 * @param bodyRight whether those are right between their ends
 */
record LineEnds(
        SmoothLineAlgorithm algorithm, List<Flaw> flaws, List<Shading> lines, List<Shading> home, boolean bodyRight) {
    Optional<Diagnosis> diagnosis() {
        return endFlaw().or(this::darkEnd).or(this::otherEnds);
    }

    private Optional<Diagnosis> endFlaw() {
        List<Shading> walked =
                home.stream().filter(each -> each.bodyLike(model(each))).toList();
        FlawSearch search = new FlawSearch(
                algorithm.ends(),
                Shading.observations(walked),
                (seen, model) -> Shading.of(seen).like(model));
        List<Flaw> mixture = search.extend(flaws);
        return mixture.stream()
                .skip(flaws.size())
                .flatMap(flaw -> search.diagnosis(flaw, mixture).stream())
                .findFirst();
    }

    private Optional<Diagnosis> darkEnd() {
        return home.stream()
                .filter(each -> each.onCourse(model(each)))
                .flatMap(each -> each.darkEnd(model(each)).stream()
                        .map(end -> new Diagnosis(
                                "endpoint-missing",
                                "On " + each.line() + " you never plot the endpoint " + end + ". "
                                        + algorithm.endRule())))
                .findFirst();
    }

    private Optional<Diagnosis> otherEnds() {
        boolean everywhere = lines.stream().allMatch(Shading::bodyRight);
        return (everywhere ? lines : home)
                .stream()
                        .filter(each -> bodyRight
                                && each.bodyRight()
                                && !each.observation().pixelsRight()
                                && !Lines.negative(each.line()))
                        .filter(each -> flaws.isEmpty() || !each.like(model(each)))
                        .findFirst()
                        .map(each -> (Shading.worstError(lines) < 2 * algorithm.tolerance()
                                        && each.line().minor() > 0)
                                ? each.diagnosis(
                                        "imprecise",
                                        "That is only just too far out. Look for an approximation that is too coarse, and at the ends. "
                                                + algorithm.endRule())
                                : each.diagnosis(
                                        "line-ends", "Between its ends the line is right. " + algorithm.endRule()));
    }

    private Trace model(Shading shading) {
        return algorithm.body().run(flaws, shading.observation().problem());
    }
}
