package org.rastergrade.input.exercise;

import org.rastergrade.algorithm.Problem;

/**
 * One input of an exercise.
 *
 * @param variant whether it is one of its group's problems for a table, of which each student gets one
 */
public record Case(String name, String group, Problem problem, boolean hidden, double weight, boolean variant) {
    public Case(String name, String group, Problem problem, boolean hidden, double weight) {
        this(name, group, problem, hidden, weight, false);
    }
}
