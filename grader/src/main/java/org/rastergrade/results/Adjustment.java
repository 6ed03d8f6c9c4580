package org.rastergrade.results;

/**
 * A change to a raw score.
 *
 * @param kind one of the constants here
 * @param points what it adds, which is negative for a penalty
 */
public record Adjustment(String kind, double points, String reason) {
    public static final String EXTENSION = "extension";
    public static final String LATE = "late";
    public static final String OVERRIDE = "override";
}
