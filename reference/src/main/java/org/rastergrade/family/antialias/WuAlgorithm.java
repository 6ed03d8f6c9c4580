package org.rastergrade.family.antialias;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Restriction;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.family.line.Segment;
import org.rastergrade.family.thinline.ThinLine;
import org.rastergrade.listing.WuLine;
import org.rastergrade.proof.Guide;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

/** Wu's line, with its ends either full or, as in the best-known listing, at one half. */
record WuAlgorithm() implements SmoothLineAlgorithm {
    /** Beyond this, float is simply the wrong type for the job. */
    private static final double MAX_DRIFT = 0.1;

    private static final Mistake WRONG_ENDS = LineEnds.misshaded("Both end pixels get the intensity 1, or both 0.5.");

    @Override
    public String id() {
        return "wu-line";
    }

    @Override
    public LineRasterizer solution() {
        return new WuLine();
    }

    @Override
    public double tolerance() {
        return 0.02;
    }

    @Override
    public Map<String, Object> variants() {
        return Map.of("with half-bright ends", new FlawedWu(List.of(), Guide.NONE, FlawedWu.EndStyle.HALF, false));
    }

    @Override
    public Picture nearestCorrect(Problem problem, Trace drawn) {
        Segment line = Segment.of(problem.input());
        Picture correct = withEndsAsDrawn(line, problem.reference().picture(), drawn.picture());
        double drift = floatDrift(line);
        return drift > tolerance() / 2 ? new Guide(drawn.picture()).within(tolerance() + drift, correct) : correct;
    }

    private static Picture withEndsAsDrawn(Segment line, Picture exact, Picture drawn) {
        List<Pixel> ends = List.of(new Pixel(line.x0(), line.y0()), new Pixel(line.x1(), line.y1()));
        double brighter = Math.max(drawn.intensity(ends.get(0)), drawn.intensity(ends.get(1)));
        if (brighter == 0 || brighter >= 0.75) {
            return exact;
        }
        return Picture.drawnBy(out -> {
            for (Pixel pixel : exact.pixels()) {
                out.plot(pixel.x(), pixel.y(), ends.contains(pixel) ? 0.5 : exact.intensity(pixel));
            }
        });
    }

    /** How far a float may stray when the slope is added to it at every step. */
    private static double floatDrift(Segment line) {
        float largest = line.largestCoordinate();
        return Math.min(MAX_DRIFT, line.major() * (double) Math.ulp(largest) / 2);
    }

    @Override
    public List<List<Mistake>> parts() {
        return FlawedWu.PARTS;
    }

    @Override
    public List<FlawedWu> styles(List<Mistake> flaws, Guide guide) {
        List<FlawedWu> styles = new ArrayList<>();
        for (FlawedWu.EndStyle ends : FlawedWu.EndStyle.values()) {
            styles.add(new FlawedWu(flaws, guide, ends, false));
            if (!Collections.disjoint(flaws, FlawedWu.HEIGHT_MISTAKES)) {
                styles.add(new FlawedWu(flaws, guide, ends, true));
            }
        }
        return styles;
    }

    @Override
    public List<Restriction> ownRestrictions() {
        return List.of(
                LineEnds.LOST,
                LineEnds.OVERSHOT,
                new Restriction.WrongPart(WRONG_ENDS, (seen, pixel) -> LineEnds.distance(seen, pixel) == 0));
    }

    @Override
    public List<WrongProgram> wrongEnds() {
        return List.of(
                LineEnds.LOST.mistake().in(LineEnds.dimmed(solution(), 0)),
                WRONG_ENDS.in(LineEnds.dimmed(solution(), 0.5)),
                ThinLine.OVERSHOOT.in(
                        styles(List.of(ThinLine.OVERSHOOT), Guide.NONE).get(0)));
    }
}
