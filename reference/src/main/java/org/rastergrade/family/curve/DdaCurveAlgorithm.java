package org.rastergrade.family.curve;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.RoundedPoints;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.flaw.FlawModel;
import org.rastergrade.listing.DdaCurve;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Trace;

/** A cubic that is drawn by following its derivative. The method drifts, and a faithful program drifts with it. */
final class DdaCurveAlgorithm implements Algorithm {
    private static final double MIN_SLACK = 1e-3;
    private static final double MAX_SLACK = 0.2;

    @Override
    public String id() {
        return "dda-curve";
    }

    @Override
    public Shape shape() {
        return new CubicShape();
    }

    @Override
    public Object solution() {
        return new DdaCurve();
    }

    @Override
    public Map<String, Object> variants() {
        return Map.of("in float", new FlawedDdaCurve(Set.of(), true));
    }

    @Override
    public List<WrongProgram> wrongPrograms() {
        return FlawModel.of(List.of(DdaCurveFlaw.values()), DdaCurveAlgorithm::flawed)
                .wrongPrograms();
    }

    private static Object flawed(Set<DdaCurveFlaw> flaws) {
        return new FlawedDdaCurve(flaws, false);
    }

    @Override
    public Picture nearestCorrect(Problem problem, Trace drawn) {
        if (problem.reference().picture().matches(drawn.picture(), 0)) {
            return problem.reference().picture();
        }
        Cubic cubic = Cubic.of(problem.input());
        double slack = slack(cubic);
        RoundedPoints points = new RoundedPoints(drawn.picture(), slack);
        // Until the first steep step x is a whole number, and nothing can tip its comparison with x1.
        boolean exact = true;
        for (Cubic.Point point :
                cubic.course().takeWhile(each -> each.x() <= cubic.x1() + slack).toList()) {
            if (exact || point.x() < cubic.x1() - slack) {
                points.require(point.x(), point.y());
            } else {
                points.allow(point.x(), point.y());
            }
            exact &= !cubic.steepAt(point);
        }
        return points.picture();
    }

    /** A float loses up to half a unit in its last place at each step, and the slope magnifies what x loses. */
    private static double slack(Cubic cubic) {
        double drift = cubic.points()
                .mapToDouble(point -> Math.ulp((float) point.y())
                        + Math.ulp((float) point.x()) * Math.max(1, Math.abs(cubic.slope(point.x()))))
                .sum();
        return Math.min(MAX_SLACK, MIN_SLACK + drift);
    }

    @Override
    public List<Diagnosis> diagnose(Evidence evidence) {
        return new DdaCurveFaults(evidence)
                .diagnose(FlawModel.of(List.of(DdaCurveFlaw.values()), DdaCurveAlgorithm::flawed));
    }
}
