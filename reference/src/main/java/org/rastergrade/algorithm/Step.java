package org.rastergrade.algorithm;

import org.rastergrade.trace.Pixel;

/**
 * One choice between two pixels.
 *
 * @param from the pixel before the choice
 * @param taken the candidate that the drawing has, or failing that the right one
 */
public record Step(Pixel from, Pixel straight, Pixel diagonal, Pixel taken) {}
