package org.rastergrade.family.recurrence;

import java.util.List;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

/**
 * What a program drew on one input, with its mirror images folded together.
 *
 * @param loops the figure's first loops
 */
record DrawnPath(Observation observation, SteppedFigure figure, List<Recurrence> loops, Picture points) {
    static DrawnPath of(Observation seen, SteppedFigure figure) {
        Trace trace = seen.trace();
        // The later plots of a program that runs away say nothing more.
        int plots = seen.returned() ? trace.plotCount() : Math.min(trace.plotCount(), longestPath(seen));
        Picture points = Picture.drawnBy(out -> {
            for (int plot = 0; plot < plots; plot++) {
                Pixel point = figure.fold(trace.pixel(plot));
                out.plot(point.x(), point.y());
            }
        });
        return new DrawnPath(seen, figure, figure.firstLoops(), points);
    }

    /** More plots than any wrong loop takes to get round the figure, if it ever does. */
    static int longestPath(Observation seen) {
        return 4 * seen.problem().reference().plotCount() + 20;
    }

    boolean reportsValues() {
        return observation.trace().decisionCount() > 0;
    }
}
