package org.rastergrade.family.recurrence;

import java.util.List;
import java.util.Optional;
import org.rastergrade.trace.Pixel;

/**
 * One loop of a correct program on one input. Its decision variable is in the standard form, in which the step is
 * diagonal when the value is at least 0. A place in the loop is a number of steps, and how many of them were diagonal.
 */
public interface Recurrence {
    /** The value that is tested at a place. It is a polynomial, so it has a meaning between the pixels too. */
    double at(double steps, double diagonals);

    /** The point at a place, as {@link SteppedFigure#fold} would give it. */
    Pixel point(int steps, int diagonals);

    /** Whether the whole figure is drawn at this place. */
    boolean isComplete(int steps, int diagonals);

    /** The accepted ways to hold a variable that starts at this standard value, the usual one first. */
    List<Scaling> scalings(double start);

    /** How far from 0 a value may be and still look like a tie to a program that has rounded its start. */
    double brink();

    /** The quantities that a starting value is built from, such as r and 1. */
    double[] startTerms();

    /** The quantities that an update is built from, such as x, y and 1. */
    double[] updateTerms(int steps, int diagonals);

    /** Counted from 0, in a figure that takes several loops. */
    default int region() {
        return 0;
    }

    /** The loop of the next region, if it began at this place. */
    default Optional<Recurrence> next(int steps, int diagonals) {
        return Optional.empty();
    }

    /** Whether some correct program goes over to the next region here. */
    default boolean maySwitch(int steps, int diagonals) {
        return false;
    }

    /** Whether every correct program does. */
    default boolean mustSwitch(int steps, int diagonals) {
        return false;
    }

    /** By how much the value changes over the next step. */
    default double change(double steps, double diagonals, boolean diagonal) {
        return at(steps + 1, diagonals + (diagonal ? 1 : 0)) - at(steps, diagonals);
    }
}
