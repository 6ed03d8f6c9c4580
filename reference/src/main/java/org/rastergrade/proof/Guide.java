package org.rastergrade.proof;

import java.util.ArrayList;
import java.util.List;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/** A drawing that is followed wherever a program is free to choose, as it is at a tie. */
public record Guide(Picture drawn) {
    public static final Guide NONE = new Guide(Picture.of(List.of()));

    /** The candidate that accounts for most of the drawing. Of two that do equally well, the earlier. */
    public List<ShadedPixel> nearest(List<List<ShadedPixel>> candidates) {
        List<ShadedPixel> nearest = candidates.get(0);
        for (int i = 1; i < candidates.size(); i++) {
            if (agreement(candidates.get(i)) > agreement(nearest)) {
                nearest = candidates.get(i);
            }
        }
        return nearest;
    }

    public void plotNearest(List<List<ShadedPixel>> candidates, Plotter out) {
        nearest(candidates).forEach(each -> each.plot(out));
    }

    /** By how much plotting these pixels lessens the difference from the drawing. */
    private double agreement(List<ShadedPixel> candidate) {
        double agreement = 0;
        for (ShadedPixel each : candidate) {
            double seen = drawn.intensity(each.pixel());
            agreement += Math.abs(seen) - Math.abs(seen - each.intensity());
        }
        return agreement;
    }

    /** The picture, with the drawing's intensity wherever the two differ by no more than the slack. */
    public Picture within(double slack, Picture picture) {
        List<Pixel> pixels = new ArrayList<>(picture.pixels());
        pixels.addAll(drawn.pixels());
        return Picture.drawnBy(out -> {
            for (Pixel pixel : pixels) {
                boolean close = Math.abs(drawn.intensity(pixel) - picture.intensity(pixel)) <= slack;
                out.plot(pixel.x(), pixel.y(), (close ? drawn : picture).intensity(pixel));
            }
        });
    }
}
