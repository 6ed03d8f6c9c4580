package org.rastergrade.algorithm;

import java.lang.reflect.InvocationTargetException;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Rasterizers;
import org.rastergrade.trace.Recorder;
import org.rastergrade.trace.Trace;

/** Runs this module's own rasterizers. One that never ends must keep plotting, which is what stops it. */
final class TrustedRun {
    static final int MAX_PLOTS = 2_000_000;

    private TrustedRun() {}

    static Trace of(Class<?> type, Object rasterizer, Input input, int maxPlots) {
        Recorder recorder = new Recorder(maxPlots);
        try {
            if (rasterizer instanceof Drawing drawing) {
                drawing.draw(input, recorder);
            } else {
                Rasterizers.draw(type, rasterizer, input.arguments(), recorder);
            }
            return recorder.finish(Ending.RETURNED);
        } catch (InvocationTargetException e) {
            return recorder.finish(endingOf(e.getTargetException()));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot call " + rasterizer.getClass(), e);
        } catch (RuntimeException e) {
            return recorder.finish(endingOf(e));
        }
    }

    private static Ending endingOf(Throwable thrown) {
        return thrown instanceof Recorder.Full
                ? new Ending(Ending.Kind.PLOT_LIMIT, "", "")
                : new Ending(Ending.Kind.THREW, thrown.toString(), "");
    }
}
