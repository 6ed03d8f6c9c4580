package org.rastergrade.results;

/**
 * A technique rule that was broken.
 *
 * @param cost in points
 */
public record Breach(String rule, String message, double cost) {}
