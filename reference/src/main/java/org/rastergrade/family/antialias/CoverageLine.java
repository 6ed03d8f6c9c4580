package org.rastergrade.family.antialias;

import org.rastergrade.family.line.Segment;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Pixel;

/** A line as a rectangle one pixel wide. Each pixel is as bright as the share of its square that is covered. */
public final class CoverageLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        Band band = Band.around(x0, y0, x1, y1, 0.5, 0.5);
        Segment line = new Segment(x0, y0, x1, y1);
        // The band reaches at most one pixel beyond each end, and two to either side of the nearest pixel.
        for (int along = -1; along <= line.major() + 1; along++) {
            int nearest = (int) Math.round(along * Lines.slope(line));
            for (int across = nearest - 2; across <= nearest + 2; across++) {
                Pixel pixel = line.pixel(along, across);
                out.plot(pixel.x(), pixel.y(), band.areaInSquare(pixel.x(), pixel.y()));
            }
        }
    }
}
