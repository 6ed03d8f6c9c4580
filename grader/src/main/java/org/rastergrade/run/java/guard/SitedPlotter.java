package org.rastergrade.run.java.guard;

import java.nio.IntBuffer;
import java.util.Arrays;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Recorder;
import org.rastergrade.trace.Trace;

/** The plotter that a student's method is given. It records each call, and the line that made it. */
final class SitedPlotter implements Plotter {
    private final Recorder recorder;

    private int[] sites = new int[64];
    private int calls;

    SitedPlotter(int maxPlots) {
        recorder = new Recorder(maxPlots);
    }

    @Override
    public void plot(int x, int y) {
        plot(x, y, 1);
    }

    @Override
    public void plot(int x, int y, double intensity) {
        try {
            recorder.plot(x, y, intensity);
        } catch (Recorder.Full e) {
            throw Meter.stop(Ending.Kind.PLOT_LIMIT);
        }
        note(Meter.site);
    }

    @Override
    public void decision(long value) {
        decision((double) value);
    }

    @Override
    public void decision(double value) {
        try {
            recorder.decision(value);
        } catch (Recorder.Full e) {
            throw Meter.stop(Ending.Kind.PLOT_LIMIT);
        }
        note(~Meter.site);
        Arithmetic.valueReported();
    }

    @Override
    public void color(int rgb) {
        recorder.color(rgb);
    }

    @Override
    public void vertex(double x, double y) {
        try {
            recorder.vertex(x, y);
        } catch (Recorder.Full e) {
            throw Meter.stop(Ending.Kind.PLOT_LIMIT);
        }
    }

    private void note(int site) {
        if (calls == sites.length) {
            sites = Arrays.copyOf(sites, 2 * calls);
        }
        sites[calls++] = site;
    }

    Trace trace(Ending ending) {
        return ending.ranAway() ? recorder.finish(ending, Recorder.KEPT_OF_A_RUNAWAY) : recorder.finish(ending);
    }

    IntBuffer sites(Ending ending) {
        return IntBuffer.wrap(
                Arrays.copyOf(sites, ending.ranAway() ? Math.min(calls, Recorder.KEPT_OF_A_RUNAWAY) : calls));
    }
}
