package org.rastergrade.family.conic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Convention;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Nearest;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Step;
import org.rastergrade.algorithm.Walk;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.flaw.FlawModel;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

/** A conic that is drawn by the midpoint method, in two regions. */
public record MidpointConicAlgorithm(String id, ConicShape shape, Object solution, List<ConicFlaw> flaws, Tip tip)
        implements Algorithm {
    /** What is asked of an arc that reaches its last row before its end. */
    public enum Tip {
        NONE,
        OPTIONAL,
        REQUIRED
    }

    // Positions in Conic.regionTests.
    private static final int AT_PIXEL = 0;
    private static final int AT_PIXEL_OR_EQUAL = 1;
    private static final int AT_MIDPOINT = 2;

    @Override
    public Map<String, Algorithm> stricter() {
        return tip == Tip.OPTIONAL
                ? Map.of("tip", new MidpointConicAlgorithm(id, shape, solution, flaws, Tip.REQUIRED))
                : Map.of();
    }

    /** All are of one form, since each region may hold its values in its own way. */
    @Override
    public List<Convention> conventions() {
        return Arrays.stream(ValueForm.values())
                .map(form ->
                        new Convention(form.title, "midpoint", form.description, program(AT_PIXEL, form::of, true)))
                .toList();
    }

    @Override
    public Map<String, Object> variants() {
        return Map.of(
                "one more step in region 1 at a slope of 1", program(AT_PIXEL_OR_EQUAL, ValueForm.CLASSIC::of, false),
                "switching at the next midpoint", program(AT_MIDPOINT, ValueForm.SCALED::of, false),
                "starts rounded up", program(AT_MIDPOINT, Math::ceil, true));
    }

    private Object program(int regionTest, DoubleUnaryOperator held, boolean withTip) {
        return shape.rasterizer(new CorrectConic(regionTest, held, withTip || tip == Tip.REQUIRED)::draw);
    }

    @Override
    public List<WrongProgram> wrongPrograms() {
        List<WrongProgram> mistakes =
                new ArrayList<>(FlawModel.of(flaws, flawed(AT_PIXEL)).wrongPrograms());
        if (tip == Tip.REQUIRED) {
            mistakes.add(new WrongProgram(
                    "axis-pixel-missing",
                    "the tip of a flat ellipse is not finished",
                    "",
                    shape.rasterizer(new CorrectConic(AT_PIXEL, ValueForm.CLASSIC::of, false)::draw)));
        }
        return mistakes;
    }

    private Function<Set<ConicFlaw>, Object> flawed(int regionTest) {
        return chosen -> shape.rasterizer(new FlawedConic(chosen, regionTest)::draw);
    }

    @Override
    public Picture nearestCorrect(Problem problem, Trace drawn) {
        Conic conic = shape.conic(problem.input());
        Picture reference = problem.reference().picture();
        if (reference.matches(drawn.picture(), 0)) {
            return reference;
        }
        List<Supplier<Picture>> candidates = new ArrayList<>();
        Set<List<Pixel>> seen = new HashSet<>();
        for (Predicate<Pixel> regionTest : conic.regionTests()) {
            Track track = Track.nearest(conic, regionTest, drawn.picture());
            if (seen.add(track.points())) {
                candidates.add(() -> Picture.drawnBy(out -> track.plot(true, out)));
                if (tip != Tip.REQUIRED
                        && !conic.tip(track.points().get(track.steps())).isEmpty()) {
                    candidates.add(() -> Picture.drawnBy(out -> track.plot(false, out)));
                }
            }
        }
        return Nearest.picture(drawn.picture(), candidates);
    }

    @Override
    public Walk walk(Problem problem, Trace drawn, Convention convention, boolean pinned) {
        Conic conic = shape.conic(problem.input());
        if (conic.degenerate()) {
            // The usual loops report values here and a special case reports none, so any will do with right pixels.
            boolean right = drawn.picture().matches(nearestCorrect(problem, drawn), 0);
            return right ? Walk.exactly(drawn.decisions()) : Walk.NONE;
        }
        return ConicWalks.best(conic, drawn, ValueForm.valueOf(convention.name().toUpperCase(Locale.ROOT)), pinned);
    }

    @Override
    public List<Diagnosis> diagnose(Evidence evidence) {
        FigureFaults figure = new FigureFaults(shape, evidence);
        ArcFaults arc = new ArcFaults(shape, figure.studied());
        Findings findings = arc.diagnose(() -> {
            List<Diagnosis> found = figure.search(flaws, flawed(AT_PIXEL));
            return found.isEmpty() ? figure.search(flaws, flawed(AT_MIDPOINT)) : found;
        });
        RangeFaults range = new RangeFaults(shape, figure.placed(), findings.isEmpty());
        Optional<Diagnosis> tie = findings.isEmpty() ? tieRule(figure.placed()) : Optional.empty();
        return figure.diagnose(findings.followedBy(range.diagnose()).followedBy(tie));
    }

    /** A rounded value of 0 stands for a fraction on one side of 0, so the side that it falls on matters. */
    private static Optional<Diagnosis> tieRule(List<Observation> observations) {
        for (Observation each : observations) {
            int known = each.pixelsRight()
                    ? 0
                    : Math.min(each.walk().length(), each.trace().decisionCount());
            for (int index = 0; index < known && each.walk().agreesAt(each.trace(), index); index++) {
                Step step = each.walk().step(index).orElseThrow();
                if (each.trace().decision(index) == 0
                        && each.drawn().contains(step.straight())
                        && each.expected().contains(step.diagonal())
                        && !each.expected().contains(step.straight())) {
                    return Optional.of(new Diagnosis(
                            "tie-rule",
                            "On " + each.where() + " your decision value at step " + (index + 1)
                                    + " is 0, and you go to "
                                    + step.straight() + " instead of " + step.diagonal()
                                    + ". Look at which side of your comparison 0 falls on."));
                }
            }
        }
        return Optional.empty();
    }
}
