package org.rastergrade.trace;

import java.util.List;
import org.rastergrade.spi.Plotter;

/** A point of a result that is not made of pixels. */
public record Vertex(double x, double y) {
    /** A wild vertex must not make an endless picture. */
    private static final int MOST_PIXELS_PER_EDGE = 1_000;

    private static final int MOST_EDGES = 100;

    public double distance(Vertex other) {
        return Math.max(Math.abs(x - other.x), Math.abs(y - other.y));
    }

    /** Plots the closed chain through the vertices, so that it can be shown like any drawing. */
    public static void plotChain(List<Vertex> chain, Plotter out) {
        for (int i = 0; i < Math.min(chain.size() == 2 ? 1 : chain.size(), MOST_EDGES); i++) {
            Vertex from = chain.get(i);
            Vertex to = chain.get((i + 1) % chain.size());
            int steps = (int) Math.min(MOST_PIXELS_PER_EDGE, Math.ceil(from.distance(to)));
            for (int step = 0; step <= steps; step++) {
                double along = steps == 0 ? 0 : (double) step / steps;
                out.plot((int) Math.floor(from.x + along * (to.x - from.x) + 0.5), (int)
                        Math.floor(from.y + along * (to.y - from.y) + 0.5));
            }
        }
    }
}
