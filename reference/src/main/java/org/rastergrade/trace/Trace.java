package org.rastergrade.trace;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rastergrade.spi.Plotter;

/** The plots, vertices and decision values of one call, in order, and how the call ended. */
public final class Trace {
    public static final Trace EMPTY = new Recorder(0).finish(Ending.RETURNED);

    private final int[] coordinates;
    private final double[] intensities;
    private final int[] colors;
    private final double[] decisions;
    private final List<Vertex> vertices;
    private final Ending ending;
    private volatile @Nullable Picture picture;
    private volatile long fingerprint;

    /**
     * Takes over the arrays.
     *
     * @param coordinates x and y of each plot in turn
     * @param intensities one per plot, or none when all are 1
     * @param colors one per plot, or none when all are black
     */
    public Trace(
            int[] coordinates,
            double[] intensities,
            int[] colors,
            double[] decisions,
            List<Vertex> vertices,
            Ending ending) {
        this.vertices = vertices;
        this.coordinates = coordinates;
        this.intensities = intensities;
        this.colors = colors;
        this.decisions = decisions;
        this.ending = ending;
    }

    public int plotCount() {
        return coordinates.length / 2;
    }

    public int x(int plot) {
        return coordinates[2 * plot];
    }

    public int y(int plot) {
        return coordinates[2 * plot + 1];
    }

    public Pixel pixel(int plot) {
        return new Pixel(x(plot), y(plot));
    }

    public double intensity(int plot) {
        return intensities.length == 0 ? 1 : intensities[plot];
    }

    public int color(int plot) {
        return colors.length == 0 ? 0 : colors[plot];
    }

    /** Whether any plot is less than fully on, or has a colour. */
    public boolean shaded() {
        return intensities.length > 0 || colors.length > 0;
    }

    public int decisionCount() {
        return decisions.length;
    }

    public double decision(int step) {
        return decisions[step];
    }

    public double[] decisions() {
        return decisions.clone();
    }

    /** Each plotted position once, in the order of first appearance. */
    public List<Pixel> pixels() {
        return IntStream.range(0, plotCount()).mapToObj(this::pixel).distinct().toList();
    }

    public List<Vertex> vertices() {
        return vertices;
    }

    /** Whether it has neither a plot nor a vertex. */
    public boolean isBlank() {
        return coordinates.length == 0 && vertices.isEmpty();
    }

    public Ending ending() {
        return ending;
    }

    public Trace endedBy(Ending other) {
        return other.equals(ending) ? this : new Trace(coordinates, intensities, colors, decisions, vertices, other);
    }

    public Trace withDecisions(double[] values) {
        return new Trace(coordinates, intensities, colors, values, vertices, ending);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Trace trace
                && Arrays.equals(coordinates, trace.coordinates)
                && Arrays.equals(decisions, trace.decisions)
                && Arrays.equals(intensities, trace.intensities)
                && Arrays.equals(colors, trace.colors)
                && vertices.equals(trace.vertices)
                && ending.equals(trace.ending);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(fingerprint());
    }

    /** Differs for any two traces that differ, but for a chance of one in 2<sup>64</sup>. */
    public long fingerprint() {
        long print = fingerprint;
        if (print == 0) {
            print = mixed(mixed(mixed(mixed(1, coordinates), colors), decisions), intensities);
            for (Vertex vertex : vertices) {
                print = mixed(print, new double[] {vertex.x(), vertex.y()});
            }
            print = mixed(
                    mixed(
                            mixed(print, ending.kind().name().hashCode()),
                            ending.detail().hashCode()),
                    ending.where().hashCode());
            fingerprint = print;
        }
        return print;
    }

    private static long mixed(long print, int[] values) {
        long mixed = mixed(print, values.length);
        for (int value : values) {
            mixed = mixed(mixed, value);
        }
        return mixed;
    }

    private static long mixed(long print, double[] values) {
        long mixed = mixed(print, values.length);
        for (double value : values) {
            mixed = mixed(mixed, Long.reverseBytes(Double.doubleToLongBits(value)));
        }
        return mixed;
    }

    private static long mixed(long print, long value) {
        long product = (print ^ value) * 0x9E3779B97F4A7C15L;
        return product ^ (product >>> 29);
    }

    /** The same with every pixel black. */
    public Trace withoutColors() {
        boolean allFull = Arrays.stream(intensities).allMatch(intensity -> intensity == 1);
        double[] shades = allFull ? new double[0] : intensities;
        return new Trace(coordinates, shades, new int[shades.length], decisions, vertices, ending);
    }

    public boolean colored() {
        return Arrays.stream(colors).anyMatch(color -> color != 0);
    }

    public void replayPlots(Plotter out) {
        for (int plot = 0; plot < plotCount(); plot++) {
            out.color(color(plot));
            out.plot(x(plot), y(plot), intensity(plot));
        }
    }

    /** What is on the screen afterwards. Vertices show as the chain through them. */
    public Picture picture() {
        Picture known = picture;
        if (known == null) {
            known = Picture.of(this);
            picture = known;
        }
        return known;
    }
}
