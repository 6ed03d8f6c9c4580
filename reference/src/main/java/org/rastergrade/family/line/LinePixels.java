package org.rastergrade.family.line;

import java.util.Arrays;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

/** Which pixels are right for a line: one per step on the longer axis, each within a half of the true line. */
public final class LinePixels {
    private static final int NONE = Integer.MIN_VALUE;

    private LinePixels() {}

    /**
     * The right picture that keeps as many of the drawn pixels as it can.
     *
     * @param drift how far beyond a half a pixel may be
     */
    static Picture nearestCorrect(Problem problem, Trace drawn, double drift) {
        Picture reference = problem.reference().picture();
        if (drawn.picture().matches(reference, 0)) {
            return reference;
        }
        Segment line = Segment.of(problem.input());
        int[] path = path(line, drawn);
        return Picture.drawnBy(out -> {
            for (int along = 0; along < path.length; along++) {
                boolean right = line.error(along, path[along]) <= 0.5 + drift;
                Pixel pixel = right
                        ? line.pixel(along, path[along])
                        : problem.reference().pixel(along);
                out.plot(pixel.x(), pixel.y());
            }
        });
    }

    /** What adding up a {@code float} can lose over the line: half a unit in the last place per step. */
    public static double floatDrift(Segment line) {
        float reach = line.largestCoordinate();
        return Math.min(0.49, (line.major() / 2.0 + 4) * Math.ulp(Math.max(reach, line.major())));
    }

    /** For each step along the line, how far across the drawing is. Where it has no pixel, the true line stands in. */
    static int[] path(Segment line, Trace drawn) {
        int[] path = new int[line.major() + 1];
        Arrays.fill(path, NONE);
        for (int plot = 0; plot < drawn.plotCount(); plot++) {
            int along = line.along(drawn.x(plot), drawn.y(plot));
            int across = line.across(drawn.x(plot), drawn.y(plot));
            if (along >= 0
                    && along < path.length
                    && (path[along] == NONE || line.error(along, across) < line.error(along, path[along]))) {
                path[along] = across;
            }
        }
        for (int along = 0; along < path.length; along++) {
            if (path[along] == NONE) {
                path[along] = along == 0 ? 0 : (int) ((2L * along * line.minor() + line.major()) / (2L * line.major()));
            }
        }
        return path;
    }
}
