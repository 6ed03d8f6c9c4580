package org.rastergrade.listing;

import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;
import org.rastergrade.spi.VertexListRasterizer;

/** Joins each vertex to the next. A single vertex is one pixel. */
public final class Polyline implements VertexListRasterizer {
    private final LineRasterizer line = new DdaLine();

    @Override
    public void drawLines(int[] xs, int[] ys, Plotter out) {
        if (xs.length == 1) {
            out.plot(xs[0], ys[0]);
        }
        for (int i = 0; i + 1 < xs.length; i++) {
            line.drawLine(xs[i], ys[i], xs[i + 1], ys[i + 1], out);
        }
    }
}
