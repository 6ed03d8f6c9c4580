package org.rastergrade.proof;

import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Pixel;

/** A pixel and how bright it is. */
public record ShadedPixel(Pixel pixel, double intensity) {
    public void plot(Plotter out) {
        out.plot(pixel.x(), pixel.y(), intensity);
    }
}
