package org.rastergrade.listing;

import java.util.Arrays;
import org.rastergrade.spi.Plotter;
import org.rastergrade.spi.PolygonRasterizer;

/**
 * The scan-line fill, by the even-odd rule. A pixel on a left or bottom edge is inside and one on a right or top edge is
 * not, so polygons that share an edge share no pixel.
 */
public class ScanLineFill implements PolygonRasterizer {
    @Override
    public void fillPolygon(int[] xs, int[] ys, Plotter out) {
        int bottom = ys[0];
        int top = ys[0];
        for (int y : ys) {
            bottom = Math.min(bottom, y);
            top = Math.max(top, y);
        }
        double[] crossings = new double[xs.length];
        for (int y = bottom; y < top; y++) {
            int count = 0;
            for (int from = 0; from < xs.length; from++) {
                int to = (from + 1) % xs.length;
                // An edge owns its lower end and not its upper one, so a horizontal edge owns nothing.
                if ((ys[from] <= y) != (ys[to] <= y)) {
                    crossings[count++] = xs[from] + (double) (y - ys[from]) * (xs[to] - xs[from]) / (ys[to] - ys[from]);
                }
            }
            Arrays.sort(crossings, 0, count);
            for (int pair = 0; pair < count; pair += 2) {
                for (int x = (int) Math.ceil(crossings[pair]); isInSpan(x, crossings[pair + 1]); x++) {
                    out.plot(x, y);
                }
            }
        }
    }

    boolean isInSpan(int x, double right) {
        return x < right;
    }

    /** The form that some courses teach, in which a span includes its right end. */
    public static final class WithRightEnd extends ScanLineFill {
        @Override
        boolean isInSpan(int x, double right) {
            return x <= right;
        }
    }
}
