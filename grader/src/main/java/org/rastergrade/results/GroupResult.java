package org.rastergrade.results;

/** How a group of cases went. */
public record GroupResult(String name, boolean hidden, int passed, int cases, double score, double max) {}
