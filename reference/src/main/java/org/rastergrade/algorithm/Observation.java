package org.rastergrade.algorithm;

import java.util.List;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

/**
 * What a program did with one input, and what was right about it.
 *
 * @param expected the correct picture that is nearest to the drawing
 * @param decisionCredit from 0 to 1; 1 where decisions are not marked
 */
public record Observation(
        Problem problem,
        Trace trace,
        Picture expected,
        double tolerance,
        boolean pixelsRight,
        Walk walk,
        double decisionCredit) {

    public boolean passed() {
        return pixelsRight && decisionCredit == 1;
    }

    public Input input() {
        return problem.input();
    }

    public Picture drawn() {
        return trace.picture();
    }

    public boolean returned() {
        return trace.ending().returned();
    }

    public Picture backdrop() {
        return problem.shape().backdrop(input());
    }

    public boolean hasVertices() {
        return !trace.vertices().isEmpty() || !problem.reference().vertices().isEmpty();
    }

    /** Expected pixels that were not drawn. */
    public List<Pixel> missing() {
        return expected.differences(drawn(), tolerance).stream()
                .filter(pixel -> !drawn().contains(pixel))
                .toList();
    }

    /** Drawn pixels that were not expected. */
    public List<Pixel> extra() {
        return drawn().differences(expected, tolerance).stream()
                .filter(pixel -> !expected.contains(pixel))
                .toList();
    }

    /** Pixels in the right place with the wrong intensity or colour. */
    public List<Pixel> misshaded() {
        return drawn().differences(expected, tolerance).stream()
                .filter(expected::contains)
                .toList();
    }

    /** The input in words. */
    public String where() {
        return problem.describe();
    }
}
