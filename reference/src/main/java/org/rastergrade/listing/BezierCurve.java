package org.rastergrade.listing;

import org.rastergrade.spi.BezierRasterizer;
import org.rastergrade.spi.Plotter;

/** A Bezier curve of any degree by de Casteljau's algorithm, in steps so small that its pixels touch. */
public final class BezierCurve implements BezierRasterizer {
    @Override
    public void drawBezier(int[] xs, int[] ys, Plotter out) {
        // The curve never moves faster than its degree times the longest leg of the control polygon.
        int steps = 1;
        for (int i = 1; i < xs.length; i++) {
            int leg = Math.max(Math.abs(xs[i] - xs[i - 1]), Math.abs(ys[i] - ys[i - 1]));
            steps = Math.max(steps, (xs.length - 1) * leg);
        }
        for (int step = 0; step <= steps; step++) {
            double t = (double) step / steps;
            out.plot((int) Math.round(at(t, xs)), (int) Math.round(at(t, ys)));
        }
    }

    /** One coordinate of the curve: neighbours are blended until one value is left. */
    public static double at(double t, int[] controls) {
        double[] blend = new double[controls.length];
        for (int i = 0; i < blend.length; i++) {
            blend[i] = controls[i];
        }
        for (int left = blend.length - 1; left > 0; left--) {
            for (int i = 0; i < left; i++) {
                blend[i] = (1 - t) * blend[i] + t * blend[i + 1];
            }
        }
        return blend[0];
    }
}
