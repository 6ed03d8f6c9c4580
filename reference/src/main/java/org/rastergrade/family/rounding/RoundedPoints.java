package org.rastergrade.family.rounding;

import java.util.List;
import java.util.function.BiPredicate;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Recorder;

/**
 * Rounds real points to the picture that is nearest to a drawing. Close to where the rounding tips, a point may go either
 * way. Points are given as offsets from a centre.
 */
public final class RoundedPoints {
    private final PixelRounding ofX;
    private final PixelRounding ofY;
    private final Pixel centre;
    private final double slack;
    private final Picture drawn;
    private final Recorder pixels = new Recorder(Integer.MAX_VALUE);

    /**
     * Begins an empty picture.
     *
     * @param mistakes any of {@link RoundingMistakes} among them says how to round
     * @param slack how far rounding errors may have moved a coordinate
     */
    public RoundedPoints(List<Mistake> mistakes, Pixel centre, double slack, Picture drawn) {
        this.ofX = RoundingMistakes.rounding(mistakes, RoundingMistakes.CUT_X);
        this.ofY = RoundingMistakes.rounding(mistakes, RoundingMistakes.CUT_Y);
        this.centre = centre;
        this.slack = slack;
        this.drawn = drawn;
    }

    /** A point that must be drawn. */
    public void require(double x, double y) {
        if (!allow(x, y) && !allowAsMirrored(x, y)) {
            pixels.plot(ofX.apply(centre.x(), x), ofY.apply(centre.y(), y));
        }
    }

    /** A point that may be drawn. Returns whether it was. */
    public boolean allow(double x, double y) {
        return take(x, y, drawn::contains);
    }

    /** Takes a point if one of its mirror images was drawn, so that a missing image is the twin of those that are there. */
    public boolean allowAsMirrored(double x, double y) {
        // Only a circle has images with x and y exchanged, so those come second.
        return take(x, y, (column, row) -> hasDrawnSigns(column - centre.x(), row - centre.y()))
                || take(x, y, (column, row) -> hasDrawnSigns(row - centre.y(), column - centre.x()));
    }

    private boolean take(double x, double y, BiPredicate<Integer, Integer> isShown) {
        long lastColumn = ofX.apply(centre.x(), x + slack);
        int firstRow = ofY.lowest(centre.y(), y, slack);
        long lastRow = ofY.apply(centre.y(), y + slack);
        boolean taken = false;
        for (long column = ofX.lowest(centre.x(), x, slack); column <= lastColumn; column++) {
            for (long row = firstRow; row <= lastRow; row++) {
                if (isShown.test((int) column, (int) row)) {
                    pixels.plot((int) column, (int) row);
                    taken = true;
                }
            }
        }
        return taken;
    }

    private boolean hasDrawnSigns(int dx, int dy) {
        return drawn.contains(centre.x() + dx, centre.y() + dy)
                || drawn.contains(centre.x() - dx, centre.y() + dy)
                || drawn.contains(centre.x() + dx, centre.y() - dy)
                || drawn.contains(centre.x() - dx, centre.y() - dy);
    }

    public Picture picture() {
        return pixels.finish(Ending.RETURNED).picture();
    }
}
