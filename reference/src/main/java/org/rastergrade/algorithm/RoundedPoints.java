package org.rastergrade.algorithm;

import java.util.ArrayList;
import java.util.List;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/** The correct picture of real points that is nearest to a drawing. Near a tie, a point may round either way. */
public final class RoundedPoints {
    private final Picture drawn;
    private final double slack;
    private final List<Pixel> pixels = new ArrayList<>();

    /** {@code slack} is how far rounding errors may have moved a coordinate. */
    public RoundedPoints(Picture drawn, double slack) {
        this.drawn = drawn;
        this.slack = slack;
    }

    /** A point that must be drawn. */
    public void require(double x, double y) {
        if (!allow(x, y)) {
            pixels.add(new Pixel((int) Math.round(x), (int) Math.round(y)));
        }
    }

    /** A point that may be drawn. Returns whether it was. */
    public boolean allow(double x, double y) {
        int before = pixels.size();
        for (int column = (int) Math.round(x - slack); column <= Math.round(x + slack); column++) {
            for (int row = (int) Math.round(y - slack); row <= Math.round(y + slack); row++) {
                if (drawn.contains(column, row)) {
                    pixels.add(new Pixel(column, row));
                }
            }
        }
        return pixels.size() > before;
    }

    public Picture picture() {
        return Picture.of(pixels);
    }
}
