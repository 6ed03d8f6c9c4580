package org.rastergrade.family.antialias;

import java.util.List;
import java.util.Map;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.family.thinline.ThinLine;
import org.rastergrade.listing.SlopeIntensityLine;
import org.rastergrade.proof.Guide;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Trace;

/** Any correct thin line, at one intensity. */
record SlopeIntensityAlgorithm() implements SmoothLineAlgorithm {
    @Override
    public String id() {
        return "slope-intensity-line";
    }

    @Override
    public LineRasterizer solution() {
        return new SlopeIntensityLine();
    }

    @Override
    public double tolerance() {
        return 0.01;
    }

    @Override
    public Map<String, Object> variants() {
        return Map.of("with ties toward the end of the line", new FlawedSlopeIntensity(ThinLine.CORRECT, Guide.NONE));
    }

    @Override
    public Picture nearestCorrect(Problem problem, Trace drawn) {
        Picture reference = problem.reference().picture();
        return drawn.picture().matches(reference, tolerance())
                ? reference
                : problem.run(new FlawedSlopeIntensity(ThinLine.CORRECT, new Guide(drawn.picture())))
                        .picture();
    }

    @Override
    public List<List<Mistake>> parts() {
        return List.of(FlawedSlopeIntensity.INTENSITY_MISTAKES, ThinLine.END_MISTAKES, ThinLine.PATH_MISTAKES);
    }

    @Override
    public List<FlawedSlopeIntensity> styles(List<Mistake> flaws, Guide guide) {
        return ThinLine.styles(flaws).stream()
                .map(thin -> new FlawedSlopeIntensity(thin, guide))
                .toList();
    }
}
