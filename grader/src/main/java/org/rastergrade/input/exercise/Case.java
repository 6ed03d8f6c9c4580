package org.rastergrade.input.exercise;

import org.rastergrade.algorithm.Problem;

/** One input of an exercise. */
public record Case(String name, String group, Problem problem, boolean hidden, double weight) {}
