package org.rastergrade.listing;

import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

/** The digital differential analyser: unit steps on the longer axis, a real increment on the other. */
public final class DdaLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int dx = x1 - x0;
        int dy = y1 - y0;
        int steps = Math.max(Math.abs(dx), Math.abs(dy));
        double x = x0;
        double y = y0;
        out.plot(x0, y0);
        if (steps == 0) {
            return;
        }
        double xIncrement = (double) dx / steps;
        double yIncrement = (double) dy / steps;
        for (int k = 0; k < steps; k++) {
            x += xIncrement;
            y += yIncrement;
            out.plot((int) Math.round(x), (int) Math.round(y));
        }
    }
}
