package org.rastergrade.spi;

/** Draws straight lines between the vertices of a list. The exercise says which vertices are joined. */
public interface VertexListRasterizer {
    /** Vertex i is (xs[i], ys[i]). The arrays have the same length, which may be 0. */
    void drawLines(int[] xs, int[] ys, Plotter out);
}
