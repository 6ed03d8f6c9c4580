package org.rastergrade.family.styled;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Model;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.family.thinline.ThinLine;
import org.rastergrade.listing.StyledLine;
import org.rastergrade.proof.Guide;
import org.rastergrade.proof.GuidedModel;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Trace;

/** A styled line on top of any correct thin line. At a tie, the whole span may sit on either pixel. */
record StyledLineAlgorithm() implements Algorithm {
    @Override
    public String id() {
        return "styled-line";
    }

    @Override
    public Shape shape() {
        return new StyledLineShape();
    }

    @Override
    public Object solution() {
        return new StyledLine();
    }

    @Override
    public Map<String, Object> variants() {
        return Map.of("with ties toward the end of the line", new FlawedStyledLine(ThinLine.CORRECT, Guide.NONE));
    }

    @Override
    public int size(Problem problem) {
        return StyledLineShape.size(problem.input());
    }

    @Override
    public Picture nearestCorrect(Problem problem, Trace drawn) {
        Picture reference = problem.reference().picture();
        return drawn.picture().matches(reference, 0)
                ? reference
                : problem.run(new FlawedStyledLine(ThinLine.CORRECT, new Guide(drawn.picture())))
                        .picture();
    }

    @Override
    public List<Model> models() {
        return List.of(new GuidedModel(FlawedStyledLine.PARTS, StyledLineAlgorithm::styles));
    }

    private static List<FlawedStyledLine> styles(List<Mistake> flaws, Guide guide) {
        return ThinLine.styles(flaws).stream()
                .map(thin -> new FlawedStyledLine(thin, guide))
                .toList();
    }

    @Override
    public List<WrongProgram> wrongPrograms() {
        List<WrongProgram> programs = new ArrayList<>(Algorithm.super.wrongPrograms());
        programs.addAll(StrokeGaps.wrongPrograms());
        return programs;
    }
}
