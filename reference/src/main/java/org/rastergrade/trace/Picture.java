package org.rastergrade.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.rastergrade.spi.Plotter;

/** The pixels that are on, each with its intensity and colour. Order and repeats are gone. */
public final class Picture {
    private final long[] keys;
    // Both are empty when every pixel is fully on and black.
    private final double[] intensities;
    private final int[] colors;

    private Picture(long[] keys, double[] intensities, int[] colors) {
        this.keys = keys;
        this.intensities = intensities;
        this.colors = colors;
    }

    /** The picture that a piece of drawing code leaves. */
    public static Picture drawnBy(Consumer<Plotter> drawing) {
        Recorder recorder = new Recorder(Integer.MAX_VALUE);
        drawing.accept(recorder);
        return of(recorder.finish(Ending.RETURNED));
    }

    public static Picture of(Collection<Pixel> pixels) {
        return drawnBy(out -> pixels.forEach(pixel -> out.plot(pixel.x(), pixel.y())));
    }

    static Picture of(Trace trace) {
        if (!trace.vertices().isEmpty()) {
            return drawnBy(out -> {
                Vertex.plotChain(trace.vertices(), out);
                trace.replayPlots(out);
            });
        }
        long[] keys = litKeys(trace);
        int shades = trace.shaded() ? keys.length : 0;
        double[] intensities = new double[shades];
        int[] colors = new int[shades];
        Arrays.fill(intensities, Double.NEGATIVE_INFINITY);
        for (int plot = 0; shades > 0 && plot < trace.plotCount(); plot++) {
            if (trace.intensity(plot) != 0) {
                int at = Arrays.binarySearch(keys, key(trace.x(plot), trace.y(plot)));
                intensities[at] = Math.max(intensities[at], trace.intensity(plot));
                colors[at] = trace.color(plot);
            }
        }
        return new Picture(keys, intensities, colors);
    }

    private static long[] litKeys(Trace trace) {
        long[] keys = new long[trace.plotCount()];
        int lit = 0;
        for (int plot = 0; plot < keys.length; plot++) {
            if (trace.intensity(plot) != 0) {
                keys[lit++] = key(trace.x(plot), trace.y(plot));
            }
        }
        Arrays.sort(keys, 0, lit);
        int distinct = 0;
        for (int i = 0; i < lit; i++) {
            if (i == 0 || keys[i] != keys[i - 1]) {
                keys[distinct++] = keys[i];
            }
        }
        return distinct == keys.length ? keys : Arrays.copyOf(keys, distinct);
    }

    // The sum sorts by x and then by y, negative numbers included.
    private static long key(int x, int y) {
        return ((long) x << 32) + y;
    }

    private static Pixel pixel(long key) {
        int y = (int) key;
        return new Pixel((int) ((key - y) >> 32), y);
    }

    public int size() {
        return keys.length;
    }

    public boolean isEmpty() {
        return keys.length == 0;
    }

    public boolean shaded() {
        return intensities.length > 0;
    }

    public boolean contains(int x, int y) {
        return Arrays.binarySearch(keys, key(x, y)) >= 0;
    }

    public boolean contains(Pixel pixel) {
        return contains(pixel.x(), pixel.y());
    }

    /** The intensity of a pixel, which is 0 where nothing was drawn. */
    public double intensity(Pixel pixel) {
        int at = Arrays.binarySearch(keys, key(pixel.x(), pixel.y()));
        return at < 0 ? 0 : intensityAt(at);
    }

    public int color(Pixel pixel) {
        int at = Arrays.binarySearch(keys, key(pixel.x(), pixel.y()));
        return at < 0 ? 0 : colorAt(at);
    }

    /** The pixels that are on, by x and then by y. */
    public List<Pixel> pixels() {
        List<Pixel> pixels = new ArrayList<>(keys.length);
        for (long key : keys) {
            pixels.add(pixel(key));
        }
        return pixels;
    }

    /** Whether the two look alike, with intensities that differ by at most the tolerance. */
    public boolean matches(Picture other, double tolerance) {
        if (!shaded() && !other.shaded()) {
            return Arrays.equals(keys, other.keys);
        }
        return differences(other, tolerance).isEmpty()
                && other.differences(this, tolerance).isEmpty();
    }

    /** The pixels of this picture that the other lacks or shows differently. */
    public List<Pixel> differences(Picture other, double tolerance) {
        List<Pixel> different = new ArrayList<>();
        int theirs = 0;
        for (int at = 0; at < keys.length; at++) {
            while (theirs < other.keys.length && other.keys[theirs] < keys[at]) {
                theirs++;
            }
            boolean shared = theirs < other.keys.length && other.keys[theirs] == keys[at];
            boolean sameIntensity = Math.abs(intensityAt(at) - (shared ? other.intensityAt(theirs) : 0)) <= tolerance;
            if (!sameIntensity || (shared && colorAt(at) != other.colorAt(theirs))) {
                different.add(pixel(keys[at]));
            }
        }
        return different;
    }

    private double intensityAt(int index) {
        return shaded() ? intensities[index] : 1;
    }

    private int colorAt(int index) {
        return shaded() ? colors[index] : 0;
    }
}
