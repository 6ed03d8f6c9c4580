package org.rastergrade.family.polyline;

import java.util.List;
import java.util.Map;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.listing.BresenhamLine;
import org.rastergrade.spi.LineRasterizer;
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
        LineRasterizer backward = (x0, y0, x1, y1, out) -> new BresenhamLine().drawLine(x1, y1, x0, y0, out);
        return Map.of(
                "with Bresenham's line", new FlawedVertexList(joining::segments, new BresenhamLine()),
                "with each segment walked backward", new FlawedVertexList(joining::segments, backward));
    }

    @Override
    public List<WrongProgram> wrongPrograms() {
        return FlawedVertexList.mistakes(joining);
    }

    @Override
    public Picture nearestCorrect(Problem problem, Trace drawn) {
        Picture reference = problem.reference().picture();
        return drawn.picture().matches(reference, 0)
                ? reference
                : SegmentPixels.nearestCorrect(joining.segments(Vertices.of(problem.input())), drawn.picture());
    }

    @Override
    public List<Diagnosis> diagnose(Evidence evidence) {
        return new VertexListDiagnosis(evidence, joining).diagnoses();
    }
}
