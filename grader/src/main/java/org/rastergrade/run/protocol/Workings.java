package org.rastergrade.run.protocol;

import java.util.Set;

/**
 * How a call went about its work, for the rules of an exercise. Each number is a site, or 0 where nothing of the kind ran.
 *
 * @param realArithmetic the first arithmetic that gave a fraction, or kept a running total in a float or a double
 * @param realUse the first place where such a value decided a branch or became a whole number
 * @param root the first root or trigonometric function
 * @param closedFormula where decision values are multiplied out afresh, instead of each coming from the one before
 * @param standIn the first call of the drawing that used the result of a stand-in, in words, or empty
 */
public record Workings(
        int realArithmetic, int realUse, int root, int closedFormula, Set<Operation> operations, String standIn) {
    public static final Workings NONE = new Workings(0, 0, 0, 0, Set.of(), "");
}
