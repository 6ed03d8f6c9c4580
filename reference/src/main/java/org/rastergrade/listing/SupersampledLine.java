package org.rastergrade.listing;

import java.util.LinkedHashMap;
import java.util.Map;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

/** A line that is drawn on a grid three times as fine, and averaged over the three steps that cross each pixel. */
public final class SupersampledLine implements LineRasterizer {
    public static final int SCALE = 3;

    private record CoarsePixel(int x, int y) {}

    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int dx = SCALE * (x1 - x0);
        int dy = SCALE * (y1 - y0);
        int steps = Math.max(Math.abs(dx), Math.abs(dy));
        Map<CoarsePixel, Integer> counts = new LinkedHashMap<>();
        for (int k = 0; k <= steps; k++) {
            int fineX = SCALE * x0 + (k == 0 ? 0 : (int) Math.round((double) k * dx / steps));
            int fineY = SCALE * y0 + (k == 0 ? 0 : (int) Math.round((double) k * dy / steps));
            counts.merge(new CoarsePixel(owner(fineX), owner(fineY)), 1, Integer::sum);
        }
        counts.forEach((pixel, count) -> out.plot(pixel.x(), pixel.y(), (double) count / SCALE));
    }

    /** Pixel n is made of the subpixels 3n - 1, 3n and 3n + 1. */
    private static int owner(int subpixel) {
        return Math.floorDiv(subpixel + 1, SCALE);
    }
}
