package org.rastergrade.algorithm;

/**
 * A named way to keep the decision variable.
 *
 * @param form shared by conventions that count as the same unless one is pinned
 * @param description completes "the decision value ..."
 * @param solution a correct program that follows it
 */
public record Convention(String name, String form, String description, Object solution) {}
