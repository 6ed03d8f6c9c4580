package org.rastergrade.results;

/**
 * A change to a raw score.
 *
 * @param kind "extension", "late" or "override"
 * @param points what it adds, which is negative for a penalty
 */
public record Adjustment(String kind, double points, String reason) {}
