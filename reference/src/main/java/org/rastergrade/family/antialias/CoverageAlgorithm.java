package org.rastergrade.family.antialias;

import java.util.List;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Restriction;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.family.line.LineGaps;
import org.rastergrade.family.line.Segment;
import org.rastergrade.listing.CoverageLine;
import org.rastergrade.proof.Guide;
import org.rastergrade.spi.LineRasterizer;

/** The line by area. Its tolerance leaves room for measuring the area with a grid of samples. */
record CoverageAlgorithm() implements SmoothLineAlgorithm {
    private static final int MAX_BOX = 10_000;

    /** A rectangle that is cut off wrongly, or not at all, shows as far from an end as programs look. */
    private static final int END_REACH = 2;

    private static final Mistake WRONG_ENDS = LineEnds.misshaded(
            "The rectangle reaches half a pixel beyond each end, and is cut off square to the line.");

    @Override
    public String id() {
        return "coverage-line";
    }

    @Override
    public LineRasterizer solution() {
        return new CoverageLine();
    }

    @Override
    public double tolerance() {
        return 0.05;
    }

    /** Sampling every pixel of a box around the line is slow, but it is right. */
    @Override
    public int size(Problem problem) {
        Segment line = Segment.of(problem.input());
        return Math.max(
                problem.reference().plotCount(), (int) Math.min(MAX_BOX, (line.major() + 5L) * (line.minor() + 5L)));
    }

    @Override
    public List<List<Mistake>> parts() {
        return FlawedCoverage.PARTS;
    }

    @Override
    public List<FlawedCoverage> styles(List<Mistake> flaws, Guide guide) {
        return List.of(new FlawedCoverage(flaws, guide));
    }

    @Override
    public List<Restriction> ownRestrictions() {
        return List.of(
                // A box whose corners are not sorted still holds the shortest lines, thanks to its margin.
                new Restriction.MissingPart(
                        LineGaps.NEGATIVE_DIRECTION, (seen, pixel) -> falls(Segment.of(seen.input()))),
                LineEnds.LOST,
                new Restriction.WrongPart(WRONG_ENDS, (seen, pixel) -> LineEnds.distance(seen, pixel) <= END_REACH));
    }

    private static boolean falls(Segment line) {
        return line.x1() < line.x0() || line.y1() < line.y0();
    }

    @Override
    public List<WrongProgram> wrongEnds() {
        return List.of(
                LineEnds.LOST.mistake().in(LineEnds.dimmed(solution(), 0)),
                WRONG_ENDS.in(LineEnds.dimmed(solution(), 0.5)));
    }
}
