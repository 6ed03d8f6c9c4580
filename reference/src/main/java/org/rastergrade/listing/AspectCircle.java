package org.rastergrade.listing;

import org.rastergrade.spi.AspectCircleRasterizer;
import org.rastergrade.spi.Plotter;

/** An ordinary circle whose x offsets are scaled by the pixels' height over their width, so that it looks round. */
public final class AspectCircle implements AspectCircleRasterizer {
    @Override
    public void drawCircle(int cx, int cy, int r, int pixelWidth, int pixelHeight, Plotter out) {
        double aspect = (double) pixelHeight / pixelWidth;
        for (int x = 0; x <= r; x++) {
            int y = (int) Math.round(Math.sqrt(r * r - x * x));
            if (x > y) {
                break;
            }
            Symmetry.plotFour(cx, cy, (int) Math.round(x * aspect), y, out);
            Symmetry.plotFour(cx, cy, (int) Math.round(y * aspect), x, out);
        }
    }
}
