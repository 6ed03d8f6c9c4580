package org.rastergrade.family.antialias;

import java.util.function.DoubleUnaryOperator;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Marker;
import org.rastergrade.trace.Recorder;
import org.rastergrade.trace.Trace;

/** The same plots with other intensities. */
final class Reshading {
    private Reshading() {}

    static Trace of(Trace trace, DoubleUnaryOperator change) {
        Recorder recorder = new Recorder(Integer.MAX_VALUE);
        for (int plot = 0; plot < trace.plotCount(); plot++) {
            recorder.plot(trace.x(plot), trace.y(plot), change.applyAsDouble(trace.intensity(plot)));
        }
        return recorder.finish(trace.ending());
    }

    /** Marks the changed traces afresh, as drawings of the given algorithm. */
    static Evidence of(Evidence evidence, Algorithm algorithm, DoubleUnaryOperator change) {
        Marker marker = Marker.pixelsOnly(algorithm);
        return new Evidence(
                evidence.all().stream()
                        .map(each -> marker.mark(algorithm.problem(each.input()), of(each.trace(), change)))
                        .toList(),
                false);
    }
}
