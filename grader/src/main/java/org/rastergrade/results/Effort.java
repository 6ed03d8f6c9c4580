package org.rastergrade.results;

import org.jspecify.annotations.Nullable;

/** Bytecode instructions per pixel, over the public cases that passed. */
public record Effort(double stepsPerPixel, @Nullable Double referenceStepsPerPixel) {}
