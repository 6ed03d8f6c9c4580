package org.rastergrade.spi;

/** Receives what an algorithm draws, and the decision values that led to it. */
public interface Plotter {
    /** Turns a pixel fully on. The order of pixels does not matter, and neither do repeats. */
    void plot(int x, int y);

    /** Gives a pixel an intensity from 0 (off) to 1. A pixel that is plotted twice keeps the higher one. */
    void plot(int x, int y, double intensity);

    /** Reports the decision variable, once per step, as it is tested. */
    void decision(long value);

    /** Reports a decision variable that is not a whole number. */
    void decision(double value);

    /** Sets the colour, as 0xRRGGBB, of the pixels plotted from now on. It starts as black. */
    default void color(int rgb) {}

    /** Gives the next vertex of a clipper's result. */
    default void vertex(double x, double y) {}
}
