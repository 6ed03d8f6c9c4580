package org.rastergrade.listing;

import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;
import org.rastergrade.spi.VertexListRasterizer;

/** Takes the vertices in pairs, as GL_LINES does. A last vertex without a partner is ignored. */
public final class LineList implements VertexListRasterizer {
    private final LineRasterizer line = new DdaLine();

    @Override
    public void drawLines(int[] xs, int[] ys, Plotter out) {
        for (int i = 0; i + 1 < xs.length; i += 2) {
            line.drawLine(xs[i], ys[i], xs[i + 1], ys[i + 1], out);
        }
    }
}
