package org.rastergrade.family.antialias;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.family.line.LineFamily;
import org.rastergrade.family.line.LineShape;
import org.rastergrade.listing.BresenhamLine;
import org.rastergrade.listing.SlopeIntensityLine;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Trace;

/** A plain line at one intensity. Its pixels are marked and diagnosed as those of the DDA line are. */
record SlopeIntensityAlgorithm() implements Algorithm {
    private static final Algorithm PLAIN = LineFamily.algorithms().stream()
            .filter(each -> each.id().equals("dda-line"))
            .findFirst()
            .orElseThrow();

    @Override
    public String id() {
        return "slope-intensity-line";
    }

    @Override
    public Shape shape() {
        return new LineShape();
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
        return Map.of("along Bresenham's line", new FlawedSlopeIntensity(new BresenhamLine(), List.of()));
    }

    @Override
    public List<WrongProgram> wrongPrograms() {
        List<WrongProgram> mistakes = new ArrayList<>(FlawedSlopeIntensity.MODEL.wrongPrograms());
        mistakes.addAll(LineMistakes.of(solution()));
        for (WrongProgram plain : PLAIN.wrongPrograms()) {
            if (plain.id().equals("truncation") || plain.id().equals("endpoint-missing")) {
                mistakes.add(new WrongProgram(
                        plain.id(),
                        plain.description(),
                        plain.hint(),
                        new FlawedSlopeIntensity((LineRasterizer) plain.program(), List.of())));
            }
        }
        return mistakes;
    }

    @Override
    public Picture nearestCorrect(Problem problem, Trace drawn) {
        Picture path = PLAIN.nearestCorrect(
                new Problem(problem.shape(), problem.input(), Reshading.of(problem.reference(), intensity -> 1)),
                Reshading.of(drawn, intensity -> intensity == 0 ? 0 : 1));
        double intensity = problem.reference().intensity(0);
        return Picture.drawnBy(out -> path.pixels().forEach(pixel -> out.plot(pixel.x(), pixel.y(), intensity)));
    }

    @Override
    public List<Diagnosis> diagnose(Evidence evidence) {
        return ByteScale.diagnose(this, evidence, scaled -> {
            Evidence paths = Reshading.of(scaled, PLAIN, intensity -> 1);
            List<Diagnosis> path = paths.failed().isEmpty() ? List.of() : PLAIN.diagnose(paths);
            List<Diagnosis> shade = SlopeShades.diagnose(scaled);
            // The first of each comes first, so that neither kind of mistake hides the other.
            return Stream.of(
                            path.stream().limit(1),
                            shade.stream().limit(1),
                            path.stream().skip(1),
                            shade.stream().skip(1))
                    .flatMap(each -> each)
                    .toList();
        });
    }
}
