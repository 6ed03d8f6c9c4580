package org.rastergrade.family.antialias;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.family.line.Segment;
import org.rastergrade.flaw.Flaw;
import org.rastergrade.flaw.FlawModel;
import org.rastergrade.listing.WuLine;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

/** Wu's line, with its ends either full or, as in the best-known listing, at one half. */
record WuAlgorithm() implements SmoothLineAlgorithm {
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
        return Map.of("with half-bright ends", new FlawedWu(List.of(), 0.5));
    }

    @Override
    public Picture nearestCorrect(Problem problem, Trace drawn) {
        Picture exact = problem.reference().picture();
        Picture seen = drawn.picture();
        Pixel start = problem.input().point(0);
        Pixel end = problem.input().point(2);
        boolean halved = Stream.of(start, end)
                        .filter(seen::contains)
                        .mapToDouble(seen::intensity)
                        .max()
                        .orElse(1)
                < 0.75;
        double drift = Lines.floatDrift(Segment.of(problem.input()));
        boolean drifts = drift > tolerance() / 2;
        if (!halved && !drifts) {
            return exact;
        }
        return Picture.drawnBy(out -> Stream.concat(exact.pixels().stream(), seen.pixels().stream())
                .forEach(pixel -> {
                    double right = halved && (pixel.equals(start) || pixel.equals(end)) ? 0.5 : exact.intensity(pixel);
                    boolean excused = drifts && Math.abs(seen.intensity(pixel) - right) <= tolerance() + drift;
                    out.plot(pixel.x(), pixel.y(), excused ? seen.intensity(pixel) : right);
                }));
    }

    @Override
    public FlawModel body() {
        return new FlawModel(FlawedWu.BODY, flaws -> new FlawedWu(flaws, 1));
    }

    @Override
    public List<Flaw> endFlaws() {
        return FlawedWu.ENDS;
    }

    @Override
    public String endRule() {
        return "The line stops at its two end pixels, and they get the intensity 1, or both 0.5.";
    }
}
