package org.rastergrade.family.antialias;

import java.util.List;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.family.line.LineShape;
import org.rastergrade.flaw.Flaw;
import org.rastergrade.flaw.FlawModel;
import org.rastergrade.spi.LineRasterizer;

/** A line that spreads its intensity over neighbouring pixels. */
interface SmoothLineAlgorithm extends Algorithm {
    Flaw NO_INTENSITY = new Flaw(
            "no-intensity",
            "every pixel is plotted fully on",
            "Pass each pixel's intensity as the third argument of out.plot, and do not round it.");

    @Override
    LineRasterizer solution();

    /** The flaws that show between the ends of a line. */
    FlawModel body();

    /** The flaws of the same program that show only at the ends. */
    List<Flaw> endFlaws();

    /** How the line must end, as a sentence. */
    String endRule();

    /** All flaws together. One that shifts the line may bring a flaw of its ends into its body. */
    default FlawModel whole() {
        return new FlawModel(
                Stream.concat(body().flaws().stream(), endFlaws().stream()).toList(), body().program());
    }

    default FlawModel ends() {
        return new FlawModel(endFlaws(), body().program());
    }

    @Override
    default Shape shape() {
        return new LineShape();
    }

    @Override
    default List<WrongProgram> wrongPrograms() {
        return Stream.of(whole().wrongPrograms(), LineMistakes.of(solution()))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    default List<Diagnosis> diagnose(Evidence evidence) {
        return ByteScale.diagnose(this, evidence, scaled -> new SmoothLineDiagnosis(this, scaled).diagnoses());
    }
}
