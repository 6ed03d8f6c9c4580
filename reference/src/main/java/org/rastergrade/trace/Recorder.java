package org.rastergrade.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rastergrade.spi.Plotter;

/** A plotter that keeps what it is given, up to a limit. */
public final class Recorder implements Plotter {
    /** Of a call that never ends, so many plots are enough to show where it went. */
    public static final int KEPT_OF_A_RUNAWAY = 256;

    private static final int[] NO_COLORS = {};
    private static final double[] NO_INTENSITIES = {};

    private final int limit;
    private int[] coordinates = new int[64];
    private double[] intensities = NO_INTENSITIES;
    private int[] colors = NO_COLORS;
    private double[] decisions = new double[32];
    private final List<Vertex> vertices = new ArrayList<>(0);
    private int plotCount;
    private int decisionCount;
    private int color;

    /** Thrown at the first plot or decision beyond the limit. */
    public static final class Full extends RuntimeException {
        private static final long serialVersionUID = 1;

        Full() {
            super(null, null, false, false);
        }
    }

    /** Keeps at most {@code limit} plots, and as many decision values. */
    public Recorder(int limit) {
        this.limit = limit;
    }

    @Override
    public void plot(int x, int y) {
        plot(x, y, 1);
    }

    @Override
    public void plot(int x, int y, double intensity) {
        if (plotCount == limit) {
            throw new Full();
        }
        if (2 * plotCount == coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, 4 * plotCount);
        }
        coordinates[2 * plotCount] = x;
        coordinates[2 * plotCount + 1] = y;
        if (intensity != 1 || color != 0 || colors.length > 0) {
            shade(intensity);
        }
        plotCount++;
    }

    // Most drawings are plain, so these two arrays exist only from the first plot that needs them.
    private void shade(double intensity) {
        int filled = colors.length;
        if (plotCount >= filled) {
            colors = Arrays.copyOf(colors, coordinates.length / 2);
            intensities = Arrays.copyOf(intensities, colors.length);
            Arrays.fill(intensities, filled, intensities.length, 1);
        }
        intensities[plotCount] = intensity;
        colors[plotCount] = color;
    }

    @Override
    public void decision(long value) {
        decision((double) value);
    }

    @Override
    public void decision(double value) {
        if (decisionCount == limit) {
            throw new Full();
        }
        if (decisionCount == decisions.length) {
            decisions = Arrays.copyOf(decisions, 2 * decisionCount);
        }
        decisions[decisionCount++] = value;
    }

    @Override
    public void color(int rgb) {
        color = rgb & 0xFFFFFF;
    }

    @Override
    public void vertex(double x, double y) {
        if (vertices.size() == limit) {
            throw new Full();
        }
        vertices.add(new Vertex(x, y));
    }

    public boolean hasRoom() {
        return plotCount < limit && decisionCount < limit;
    }

    public Trace finish(Ending ending) {
        return finish(ending, limit);
    }

    /** The trace, cut after {@code keep} plots and as many decision values. */
    public Trace finish(Ending ending, int keep) {
        int plots = Math.min(plotCount, keep);
        boolean shaded = colors.length > 0;
        return new Trace(
                Arrays.copyOf(coordinates, 2 * plots),
                shaded ? Arrays.copyOf(intensities, plots) : NO_INTENSITIES,
                shaded ? Arrays.copyOf(colors, plots) : NO_COLORS,
                Arrays.copyOf(decisions, Math.min(decisionCount, keep)),
                List.copyOf(vertices.subList(0, Math.min(vertices.size(), keep))),
                ending);
    }
}
