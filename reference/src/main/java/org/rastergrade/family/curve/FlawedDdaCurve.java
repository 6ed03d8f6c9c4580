package org.rastergrade.family.curve;

import static org.rastergrade.family.curve.DdaCurveMistakes.ALWAYS_UP;
import static org.rastergrade.family.curve.DdaCurveMistakes.EXACT_Y;
import static org.rastergrade.family.curve.DdaCurveMistakes.FIRST_LOST;
import static org.rastergrade.family.curve.DdaCurveMistakes.INVERTED;
import static org.rastergrade.family.curve.DdaCurveMistakes.LAST_LOST;
import static org.rastergrade.family.curve.DdaCurveMistakes.NEVER_STEEP;
import static org.rastergrade.family.curve.DdaCurveMistakes.NO_CONSTANT;
import static org.rastergrade.family.curve.DdaCurveMistakes.NO_FACTORS;
import static org.rastergrade.family.curve.DdaCurveMistakes.NO_RECIPROCAL;
import static org.rastergrade.family.curve.DdaCurveMistakes.NO_THREE;
import static org.rastergrade.family.curve.DdaCurveMistakes.NO_TWO;
import static org.rastergrade.family.curve.DdaCurveMistakes.ONE_MORE;
import static org.rastergrade.family.curve.DdaCurveMistakes.PLOTS_LATE;
import static org.rastergrade.family.curve.DdaCurveMistakes.ROUNDED_Y;
import static org.rastergrade.family.curve.DdaCurveMistakes.SIGNED_TEST;
import static org.rastergrade.family.curve.DdaCurveMistakes.SLOPE_AT_PIXEL;
import static org.rastergrade.family.curve.DdaCurveMistakes.SLOPE_LATE;
import static org.rastergrade.family.curve.DdaCurveMistakes.SLOPE_ONCE;
import static org.rastergrade.family.curve.DdaCurveMistakes.STARTS_AT_D;
import static org.rastergrade.family.curve.DdaCurveMistakes.STEPS_UP_TO_END;

import java.util.ArrayList;
import java.util.List;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.family.curve.Cubic.CurvePoint;
import org.rastergrade.family.rounding.RoundedPoints;
import org.rastergrade.proof.PictureModel;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/** The DDA curve with any mixture of mistakes. Where rounding errors decide a pixel, it follows the drawing. */
record FlawedDdaCurve(Cubic cubic, List<Mistake> mistakes) {
    static final PictureModel MODEL = new PictureModel(
            DdaCurveMistakes.MODELLED,
            (input, mistakes, drawn) -> new FlawedDdaCurve(Cubic.of(input), mistakes).paint(drawn));

    private static final double MIN_SLACK = 1e-3;
    private static final double MAX_SLACK = 0.2;

    private Picture paint(Picture drawn) {
        List<CurvePoint> course = course();
        double slack = slack(course);
        RoundedPoints points = new RoundedPoints(mistakes, new Pixel(0, 0), slack, drawn);
        boolean plotsAfterStep = has(ONE_MORE) || has(STEPS_UP_TO_END) || has(PLOTS_LATE);
        // Until the first steep step x is a whole number, and nothing can tip its comparison with x1.
        int exactPoints = 1;
        while (exactPoints < course.size()
                && course.get(exactPoints).x() == cubic.x0() + exactPoints
                && !isSteep(course.get(exactPoints - 1))) {
            exactPoints++;
        }
        for (int index = has(FIRST_LOST) || has(PLOTS_LATE) ? 1 : 0; index < course.size(); index++) {
            CurvePoint point = course.get(index);
            int tested = plotsAfterStep ? index - 1 : index;
            double doubt = tested < exactPoints ? 0 : slack;
            if (tested < 0 || goesOn(course.get(tested).x() + doubt)) {
                points.require(point.x(), point.y());
            } else if (goesOn(course.get(tested).x() - doubt)) {
                points.allow(point.x(), point.y());
            }
        }
        return points.picture();
    }

    /** The loop's test. */
    private boolean goesOn(double x) {
        return (has(LAST_LOST) || has(STEPS_UP_TO_END)) ? x < cubic.x1() : x <= cubic.x1();
    }

    /** The points up to the first that is surely beyond x1. */
    private List<CurvePoint> course() {
        CurvePoint at = new CurvePoint(cubic.x0(), has(STARTS_AT_D) ? cubic.d() : cubic.at(cubic.x0()));
        List<CurvePoint> course = new ArrayList<>(List.of(at));
        while (at.x() <= cubic.x1() + MAX_SLACK && course.size() < 2 * CubicShape.MAX_STEPS) {
            CurvePoint next = step(at);
            if (next.x() <= at.x()) {
                break;
            }
            double y = has(EXACT_Y) ? cubic.at(next.x()) : next.y();
            at = new CurvePoint(next.x(), has(ROUNDED_Y) ? Math.floor(y + 0.5) : y);
            course.add(at);
        }
        return course;
    }

    private CurvePoint step(CurvePoint at) {
        double slope = slope(at.x());
        if (!isSteep(at)) {
            return new CurvePoint(at.x() + 1, at.y() + (has(SLOPE_LATE) ? slope(at.x() + 1) : slope));
        }
        double run = has(NO_RECIPROCAL) ? Math.abs(slope) : 1 / Math.abs(slope);
        return new CurvePoint(at.x() + run, at.y() + (has(ALWAYS_UP) ? 1 : Math.signum(slope)));
    }

    private boolean isSteep(CurvePoint at) {
        double slope = slope(at.x());
        boolean steep = (has(SIGNED_TEST) ? slope : Math.abs(slope)) > 1;
        return !has(NEVER_STEEP) && steep != has(INVERTED);
    }

    private double slope(double at) {
        double x = has(SLOPE_AT_PIXEL) ? Math.floor(at + 0.5) : at;
        x = has(SLOPE_ONCE) ? cubic.x0() : x;
        int three = has(NO_FACTORS) || has(NO_THREE) ? 1 : 3;
        int two = has(NO_FACTORS) || has(NO_TWO) ? 1 : 2;
        return (three * cubic.a() * x + two * cubic.b()) * x + (has(NO_CONSTANT) ? 0 : cubic.c());
    }

    /** A float loses up to half a unit in its last place at each step, and the slope magnifies what x loses. */
    private double slack(List<CurvePoint> course) {
        double slack = MIN_SLACK;
        for (CurvePoint point : course) {
            if (point.x() <= cubic.x1()) {
                slack += Math.ulp((float) point.y())
                        + Math.ulp((float) point.x()) * Math.max(1, Math.abs(cubic.slope(point.x())));
            }
        }
        return Math.min(MAX_SLACK, slack);
    }

    private boolean has(Mistake mistake) {
        return mistakes.contains(mistake);
    }
}
