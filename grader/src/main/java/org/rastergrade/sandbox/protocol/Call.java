package org.rastergrade.sandbox.protocol;

import java.util.List;

/** One call of the student's method, and what it may use. All limits are counted, so they hold alike on any machine. */
public record Call(List<Object> arguments, long maxSteps, int maxPlots, int maxDepth, long maxBytes) {}
