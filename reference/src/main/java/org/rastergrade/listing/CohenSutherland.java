package org.rastergrade.listing;

import org.rastergrade.spi.LineClipper;
import org.rastergrade.spi.Plotter;

/** The Cohen-Sutherland clipper: an end that is outside moves to the window's edge, until both are in or the line is out. */
public class CohenSutherland implements LineClipper {
    private static final int LEFT = 1;
    private static final int RIGHT = 2;
    private static final int BOTTOM = 4;
    private static final int TOP = 8;

    @Override
    public void clipLine(int x0, int y0, int x1, int y1, int xmin, int ymin, int xmax, int ymax, Plotter out) {
        double[] x = {x0, x1};
        double[] y = {y0, y1};
        int[] code = {outcode(x0, y0, xmin, ymin, xmax, ymax), outcode(x1, y1, xmin, ymin, xmax, ymax)};
        out.decision(code[0]);
        out.decision(code[1]);
        while ((code[0] | code[1]) != 0) {
            if ((code[0] & code[1]) != 0) {
                return;
            }
            int end = code[0] != 0 ? 0 : 1;
            if ((code[end] & (LEFT | RIGHT)) != 0) {
                x[end] = (code[end] & LEFT) != 0 ? xmin : xmax;
                y[end] = y0 + (x[end] - x0) * (y1 - y0) / (x1 - x0);
            } else {
                y[end] = (code[end] & BOTTOM) != 0 ? ymin : ymax;
                x[end] = x0 + (y[end] - y0) * (x1 - x0) / (y1 - y0);
            }
            code[end] = outcode(x[end], y[end], xmin, ymin, xmax, ymax);
        }
        out.vertex(x[0], y[0]);
        out.vertex(x[1], y[1]);
    }

    private static int outcode(double x, double y, int xmin, int ymin, int xmax, int ymax) {
        return (x < xmin ? LEFT : 0) | (x > xmax ? RIGHT : 0) | (y < ymin ? BOTTOM : 0) | (y > ymax ? TOP : 0);
    }
}
