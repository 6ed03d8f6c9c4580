package org.rastergrade.assess.judge;

import org.rastergrade.algorithm.Observation;

/**
 * One input, and all that may be shown of it. Never a hidden case.
 *
 * @param name the case's name, or empty for a probe
 */
public record Exhibit(String name, Observation observation, String printed) {}
