package org.rastergrade.family.antialias;

import java.util.List;
import java.util.Map;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Restriction;
import org.rastergrade.family.thinline.ThinLine;
import org.rastergrade.listing.SupersampledLine;
import org.rastergrade.proof.Guide;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Trace;

/** The supersampled line. Its fine line may settle each tie either way. */
record SupersampledAlgorithm() implements SmoothLineAlgorithm {
    private static final Mistake BRIGHT_ENDS = LineEnds.misshaded(
            "The fine line starts and stops on the middle subpixel of an end pixel, which so holds two of its subpixels.");

    @Override
    public String id() {
        return "supersampled-line";
    }

    @Override
    public LineRasterizer solution() {
        return new SupersampledLine();
    }

    @Override
    public double tolerance() {
        return 0.02;
    }

    @Override
    public Map<String, Object> variants() {
        return Map.of("with ties toward the end of the line", new FlawedSupersampling(ThinLine.CORRECT, Guide.NONE));
    }

    @Override
    public Picture nearestCorrect(Problem problem, Trace drawn) {
        Picture reference = problem.reference().picture();
        return drawn.picture().matches(reference, tolerance())
                ? reference
                : problem.run(new FlawedSupersampling(ThinLine.CORRECT, new Guide(drawn.picture())))
                        .picture();
    }

    @Override
    public List<List<Mistake>> parts() {
        return FlawedSupersampling.PARTS;
    }

    @Override
    public List<FlawedSupersampling> styles(List<Mistake> flaws, Guide guide) {
        return ThinLine.styles(flaws).stream()
                .map(thin -> new FlawedSupersampling(thin, guide))
                .toList();
    }

    @Override
    public List<Restriction> ownRestrictions() {
        return List.of(new Restriction.WrongPart(
                BRIGHT_ENDS,
                (seen, pixel) ->
                        LineEnds.distance(seen, pixel) == 0 && seen.drawn().intensity(pixel) == 1));
    }
}
