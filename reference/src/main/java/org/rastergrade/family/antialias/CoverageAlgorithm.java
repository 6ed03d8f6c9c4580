package org.rastergrade.family.antialias;

import java.util.List;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.family.line.Segment;
import org.rastergrade.flaw.Flaw;
import org.rastergrade.flaw.FlawModel;
import org.rastergrade.spi.LineRasterizer;

/** The line by area. Its tolerance leaves room for measuring the area with a grid of samples. */
record CoverageAlgorithm() implements SmoothLineAlgorithm {
    private static final int MAX_BOX = 10_000;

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
    public FlawModel body() {
        return new FlawModel(FlawedCoverage.BODY, FlawedCoverage::new);
    }

    @Override
    public List<Flaw> endFlaws() {
        return FlawedCoverage.ENDS;
    }

    @Override
    public String endRule() {
        return FlawedCoverage.END_RULE;
    }
}
