package org.rastergrade.algorithm;

import org.rastergrade.spi.Plotter;

/** A program of this module that takes its input whole. It can stand wherever an instance of an interface can. */
@FunctionalInterface
public interface Drawing {
    void draw(Input input, Plotter out);
}
