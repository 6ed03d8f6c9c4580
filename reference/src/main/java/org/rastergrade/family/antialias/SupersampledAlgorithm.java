package org.rastergrade.family.antialias;

import java.util.List;
import java.util.Map;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.family.line.Segment;
import org.rastergrade.flaw.Flaw;
import org.rastergrade.flaw.FlawModel;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

/** The supersampled line. Its fine line may settle each tie either way. */
record SupersampledAlgorithm() implements SmoothLineAlgorithm {
    private static final int SCALE = SupersampledLine.SCALE;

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
        return Map.of("with ties toward the end of the line", new FlawedSupersampling(List.of()));
    }

    @Override
    public Picture nearestCorrect(Problem problem, Trace drawn) {
        Segment line = Segment.of(problem.input());
        double slack = Lines.floatDrift(
                        new Segment(SCALE * line.x0(), SCALE * line.y0(), SCALE * line.x1(), SCALE * line.y1()))
                + 1e-9;
        return Picture.drawnBy(out -> {
            for (int column = 0; column <= line.major(); column++) {
                plotColumn(line, column, slack, drawn.picture(), out);
            }
        });
    }

    /** The column's subpixels fall into two pixels at most, so the ties only move the split between those. */
    private static void plotColumn(Segment line, int column, double slack, Picture drawn, Plotter out) {
        int first = Math.max(0, SCALE * column - 1);
        int last = Math.min(SCALE * line.major(), SCALE * column + 1);
        double slope = Lines.slope(line);
        int row = row(first * slope - slack);
        int surelyAbove = 0;
        int maybeAbove = 0;
        for (int step = first; step <= last; step++) {
            surelyAbove += row(step * slope - slack) > row ? 1 : 0;
            maybeAbove += row(step * slope + slack) > row ? 1 : 0;
        }
        Pixel lower = line.pixel(column, row);
        Pixel upper = line.pixel(column, row + 1);
        int above = (int) Math.max(surelyAbove, Math.min(maybeAbove, Math.round(SCALE * drawn.intensity(upper))));
        out.plot(lower.x(), lower.y(), (last - first + 1.0 - above) / SCALE);
        out.plot(upper.x(), upper.y(), (double) above / SCALE);
    }

    private static int row(double fineHeight) {
        return SupersampledLine.owner((int) Math.round(fineHeight));
    }

    @Override
    public FlawModel body() {
        return new FlawModel(FlawedSupersampling.BODY, FlawedSupersampling::new);
    }

    @Override
    public List<Flaw> endFlaws() {
        return FlawedSupersampling.ENDS;
    }

    @Override
    public String endRule() {
        return "The fine line starts and stops on the middle subpixel of an end pixel, which so holds two of its subpixels.";
    }
}
