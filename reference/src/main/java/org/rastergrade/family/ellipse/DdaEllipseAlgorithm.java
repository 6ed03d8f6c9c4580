package org.rastergrade.family.ellipse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Nearest;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.RoundedPoints;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.family.conic.ConicShape;
import org.rastergrade.family.conic.FigureFaults;
import org.rastergrade.family.conic.Findings;
import org.rastergrade.flaw.FlawModel;
import org.rastergrade.listing.DdaEllipse;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Trace;

/** An ellipse that is drawn by following its slope. The method drifts outward, and a faithful program drifts with it. */
final class DdaEllipseAlgorithm implements Algorithm {
    private static final int[] LEANINGS = {0, 1, -1};
    private static final double MIN_SLACK = 1e-4;
    private static final double MAX_SLACK = 0.2;

    /** Where region 1 ends, and the row that region 2 starts from. */
    private record Handover(int steps, int row) {}

    @Override
    public String id() {
        return "dda-ellipse";
    }

    @Override
    public ConicShape shape() {
        return new EllipseShape();
    }

    @Override
    public Object solution() {
        return new DdaEllipse();
    }

    @Override
    public Map<String, Object> variants() {
        return Map.of("in float", new FlawedDdaEllipse(Set.of(), true));
    }

    /** This method has no product that an int would spoil so soon, and the largest probes cost the most. */
    @Override
    public List<Input> probes() {
        return shape().probes().stream()
                .filter(probe -> !shape().kind(probe).equals("huge"))
                .toList();
    }

    @Override
    public List<WrongProgram> wrongPrograms() {
        return FlawModel.of(List.of(DdaEllipseFlaw.values()), DdaEllipseAlgorithm::flawed)
                .wrongPrograms();
    }

    private static Object flawed(Set<DdaEllipseFlaw> flaws) {
        return new FlawedDdaEllipse(flaws, false);
    }

    /** Rounding errors may tip the region test and the rounding of y between the regions, so both are tried each way. */
    @Override
    public Picture nearestCorrect(Problem problem, Trace drawn) {
        Ellipse ellipse = Ellipse.of(problem.input());
        Picture reference = problem.reference().picture();
        if (ellipse.degenerate() || reference.matches(drawn.picture(), 0)) {
            return reference;
        }
        double slack = slack(ellipse);
        Set<Handover> seen = new HashSet<>();
        List<Supplier<Picture>> candidates = new ArrayList<>();
        for (int test : LEANINGS) {
            List<Double> heights = firstRegion(ellipse, test * slack);
            for (int rounding : LEANINGS) {
                int row = (int) Math.round(heights.get(heights.size() - 1) + rounding * slack);
                if (seen.add(new Handover(heights.size(), row))) {
                    candidates.add(() -> picture(ellipse, heights, row, new RoundedPoints(drawn.picture(), slack)));
                }
            }
        }
        return Nearest.picture(drawn.picture(), candidates);
    }

    /** A float loses up to half a unit in its last place at each step, and a flat ellipse magnifies the loss. */
    private static double slack(Ellipse ellipse) {
        int longer = Math.max(ellipse.rx(), ellipse.ry());
        double drift = (double) Math.ulp((float) longer) * longer * longer / Math.min(ellipse.rx(), ellipse.ry());
        float farthest = Math.max(Math.abs(ellipse.cx()), Math.abs(ellipse.cy()));
        return Math.min(MAX_SLACK, MIN_SLACK + drift + Math.ulp(farthest));
    }

    /** The value of y in each column of region 1. */
    private static List<Double> firstRegion(Ellipse ellipse, double leaning) {
        double y = ellipse.ry();
        List<Double> heights = new ArrayList<>(List.of(y));
        for (int x = 0; y > 0 && ellipse.ry2() * x < ellipse.rx2() * (y + leaning); x++) {
            y -= ellipse.ry2() * x / (ellipse.rx2() * y);
            heights.add(y);
        }
        return heights;
    }

    private static Picture picture(Ellipse ellipse, List<Double> heights, int firstRow, RoundedPoints points) {
        for (int x = 0; x < heights.size(); x++) {
            require(ellipse, x, heights.get(x), points);
        }
        double x = heights.size() - 1;
        for (int row = firstRow; row > 0; row--) {
            x += ellipse.rx2() * row / (ellipse.ry2() * x);
            require(ellipse, x, row - 1, points);
        }
        return points.picture();
    }

    private static void require(Ellipse ellipse, double x, double y, RoundedPoints points) {
        points.require(ellipse.cx() + x, ellipse.cy() + y);
        points.require(ellipse.cx() - x, ellipse.cy() + y);
        points.require(ellipse.cx() + x, ellipse.cy() - y);
        points.require(ellipse.cx() - x, ellipse.cy() - y);
    }

    @Override
    public List<Diagnosis> diagnose(Evidence evidence) {
        FigureFaults figure = new FigureFaults(shape(), evidence);
        List<DdaEllipseFlaw> flaws = List.of(DdaEllipseFlaw.values());
        List<Diagnosis> found = figure.search(flaws, DdaEllipseAlgorithm::flawed);
        return figure.diagnose(
                Findings.of(found.isEmpty() ? figure.searchFirstRegion(flaws, DdaEllipseAlgorithm::flawed) : found));
    }
}
