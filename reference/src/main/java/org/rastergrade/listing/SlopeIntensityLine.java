package org.rastergrade.listing;

import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

/** A line whose pixels are brighter where they lie farther apart, so that every slope looks equally bright. */
public final class SlopeIntensityLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int dx = x1 - x0;
        int dy = y1 - y0;
        int steps = Math.max(Math.abs(dx), Math.abs(dy));
        double slope = steps == 0 ? 0 : (double) Math.min(Math.abs(dx), Math.abs(dy)) / steps;
        double intensity = Math.sqrt((1 + slope * slope) / 2);
        out.plot(x0, y0, intensity);
        for (int k = 1; k <= steps; k++) {
            out.plot(
                    x0 + (int) Math.round((double) k * dx / steps),
                    y0 + (int) Math.round((double) k * dy / steps),
                    intensity);
        }
    }
}
