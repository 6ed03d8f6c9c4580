package org.rastergrade.listing;

import org.rastergrade.spi.Plotter;
import org.rastergrade.spi.StyledLineRasterizer;

/** A line whose steps are switched on and off by a pattern, and each widened to a span across the longer axis. */
public final class StyledLine implements StyledLineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, int width, String pattern, int rgb, Plotter out) {
        int dx = x1 - x0;
        int dy = y1 - y0;
        boolean steep = Math.abs(dy) > Math.abs(dx);
        int steps = Math.max(Math.abs(dx), Math.abs(dy));
        out.color(rgb);
        for (int k = 0; k <= steps; k++) {
            if (pattern.charAt(k % pattern.length()) == '1') {
                int x = x0 + (int) Math.round((double) k * dx / Math.max(1, steps));
                int y = y0 + (int) Math.round((double) k * dy / Math.max(1, steps));
                for (int offset = -(width - 1) / 2; offset <= width / 2; offset++) {
                    plotInWindow(steep ? x + offset : x, steep ? y : y + offset, out);
                }
            }
        }
    }

    private static void plotInWindow(int x, int y, Plotter out) {
        if (x >= 0 && x < WINDOW_SIZE && y >= 0 && y < WINDOW_SIZE) {
            out.plot(x, y);
        }
    }
}
