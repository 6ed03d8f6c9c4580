package org.rastergrade.family.polyline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Model;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.family.line.Segment;
import org.rastergrade.family.thinline.ThinLine;
import org.rastergrade.proof.Guide;
import org.rastergrade.proof.GuidedModel;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Trace;

/** Lines between vertices, each drawn by any correct method. */
record VertexListAlgorithm(String id, Object solution, Joining joining) implements Algorithm {
    @Override
    public Shape shape() {
        return new VertexListShape(joining);
    }

    @Override
    public Map<String, Object> variants() {
        ThinLine backward = new ThinLine(List.of(), ThinLine.Direction.BACKWARD, false);
        return Map.of(
                "with ties toward the end of each segment",
                new FlawedVertexList(joining, ThinLine.CORRECT, Guide.NONE),
                "with each segment walked backward",
                new FlawedVertexList(joining, backward, Guide.NONE));
    }

    @Override
    public Picture nearestCorrect(Problem problem, Trace drawn) {
        Picture reference = problem.reference().picture();
        if (drawn.picture().matches(reference, 0)) {
            return reference;
        }
        List<Segment> segments = joining.segments(Vertices.of(problem.input()));
        return Picture.of(SegmentPixels.nearest(segments, ThinLine.CORRECT, drawn.picture()));
    }

    @Override
    public List<Model> models() {
        return List.of(new GuidedModel(FlawedVertexList.parts(joining), this::styles));
    }

    private List<FlawedVertexList> styles(List<Mistake> flaws, Guide guide) {
        return ThinLine.styles(flaws).stream()
                .map(thin -> new FlawedVertexList(joining, thin, guide))
                .toList();
    }

    @Override
    public List<WrongProgram> wrongPrograms() {
        List<WrongProgram> programs = new ArrayList<>(Algorithm.super.wrongPrograms());
        programs.addAll(new VertexGaps(joining).wrongPrograms());
        return programs;
    }
}
