package org.rastergrade.family.curve;

import java.util.Map;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.WorkedExample;
import org.rastergrade.listing.DdaCurve;
import org.rastergrade.proof.PaintedAlgorithm;
import org.rastergrade.proof.PictureModel;
import org.rastergrade.spi.CubicRasterizer;
import org.rastergrade.trace.Trace;

/** A cubic that is drawn by following its derivative. The method drifts, and a faithful program drifts with it. */
final class DdaCurveAlgorithm implements PaintedAlgorithm {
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
    public PictureModel model() {
        return FlawedDdaCurve.MODEL;
    }

    @Override
    public WorkedExample workedExample(Input input, Trace shown) {
        WorkedExample example = new WorkedExample();
        Cubic.of(input).points().forEach(point -> example.visit(point.x(), point.y()));
        return example;
    }

    @Override
    public Map<String, Object> variants() {
        CubicRasterizer inFloat = (a, b, c, d, x0, x1, out) -> {
            float x = x0;
            float y = (float) (((a * x + b) * x + c) * x + d);
            while (x <= x1) {
                out.plot(Math.round(x), Math.round(y));
                float slope = (float) ((3 * a * x + 2 * b) * x + c);
                float longer = Math.max(1, Math.abs(slope));
                x += 1 / longer;
                y += slope / longer;
            }
        };
        return Map.of("in float", inFloat);
    }
}
