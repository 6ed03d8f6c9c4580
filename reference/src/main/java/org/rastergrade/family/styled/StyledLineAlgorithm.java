package org.rastergrade.family.styled;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.family.line.PlainLines;
import org.rastergrade.listing.BresenhamLine;
import org.rastergrade.listing.StyledLine;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;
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
        return Map.of("with Bresenham's line", new FlawedStyledLine(new BresenhamLine(), Set.of()));
    }

    @Override
    public List<WrongProgram> wrongPrograms() {
        return FlawedStyledLine.wrongPrograms();
    }

    @Override
    public int size(Problem problem) {
        return StyledLineShape.size(problem.input());
    }

    @Override
    public Picture nearestCorrect(Problem problem, Trace drawn) {
        Stroke stroke = Stroke.of(problem.input());
        Comparator<List<Pixel>> byAgreement = Comparator.comparingInt(span -> span.stream()
                .mapToInt(pixel -> drawn.picture().contains(pixel) ? 1 : -1)
                .sum());
        return Picture.drawnBy(out -> {
            out.color(stroke.rgb());
            for (int step = 0; step <= stroke.line().major(); step++) {
                if (stroke.on(step)) {
                    List<List<Pixel>> spans = new ArrayList<>(2);
                    PlainLines.choices(stroke.line(), step).forEach(middle -> spans.add(stroke.span(middle)));
                    Collections.max(spans, byAgreement).forEach(pixel -> out.plot(pixel.x(), pixel.y()));
                }
            }
        });
    }

    @Override
    public List<Diagnosis> diagnose(Evidence evidence) {
        return new StyledLineDiagnosis(evidence).diagnoses();
    }
}
