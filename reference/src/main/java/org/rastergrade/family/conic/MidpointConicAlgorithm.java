package org.rastergrade.family.conic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Convention;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Model;
import org.rastergrade.algorithm.Nearest;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Stepping;
import org.rastergrade.algorithm.Walk;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.family.circle.CircleGaps;
import org.rastergrade.family.recurrence.AlteredPrograms;
import org.rastergrade.family.recurrence.PlainModels;
import org.rastergrade.family.recurrence.RecurrenceModel;
import org.rastergrade.family.recurrence.Tampering;
import org.rastergrade.proof.ValueMistakes;
import org.rastergrade.table.MidpointStepping;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

/** A conic that is drawn by the midpoint method, in two regions. */
public record MidpointConicAlgorithm(String id, ConicShape shape, Object solution, Tip tip) implements Algorithm {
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
                ? Map.of("tip", new MidpointConicAlgorithm(id, shape, solution, Tip.REQUIRED))
                : Map.of();
    }

    @Override
    public String requirement() {
        return "The curve must be drawn to its tip, also where the textbook's loop stops short of it.";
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
    public List<Stepping> steppings(Input input, Optional<Convention> pinned) {
        Conic conic = shape.conic(input);
        List<Stepping> steppings = new ArrayList<>();
        for (ValueForm form : ValueForm.values()) {
            boolean isAccepted =
                    pinned.map(each -> each.name().equals(form.title)).orElse(true);
            for (Conic placed : List.of(conic, conic.unmoved())) {
                steppings.add(new MidpointStepping(
                        new ConicArc(placed, form == ValueForm.ROUNDED),
                        form.factor,
                        0,
                        isAccepted ? List.of() : List.of(ValueMistakes.OTHER_CONVENTION)));
            }
        }
        steppings.sort(Comparator.comparing(each -> each.mistakes().size()));
        return steppings;
    }

    @Override
    public List<Model> models() {
        Model loops = new RecurrenceModel(shape::conic, 2, true, ConicMistakes.alterations());
        return List.of(new NumberRangeModel(shape, loops), PlainModels.missedEnd(), PlainModels.otherScale(this));
    }

    @Override
    public List<WrongProgram> wrongPrograms() {
        AlteredPrograms altered = new AlteredPrograms(new Tampering(shape, solution), shape::conic);
        List<WrongProgram> programs = new ArrayList<>(ConicMistakes.wrongPrograms(shape, altered));
        if (tip == Tip.REQUIRED) {
            Object tipless = shape.rasterizer(new CorrectConic(AT_PIXEL, ValueForm.CLASSIC::of, false)::draw);
            programs.add(CircleGaps.AXIS_PIXEL_MISSING
                    .or("the tip of a flat ellipse is not finished")
                    .in(tipless));
        }
        return programs;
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
}
