package org.rastergrade.family.recurrence;

import java.util.function.ToDoubleFunction;

/**
 * An accepted way to hold a recurrence: its standard value times a factor, plus an offset. The formulas are for
 * messages, and are in the terms of this scaling.
 */
public record Scaling<R extends Recurrence>(
        double factor,
        ToDoubleFunction<R> offset,
        String startFormula,
        String straightFormula,
        String diagonalFormula) {

    public double value(R recurrence, int steps, int diagonals) {
        return factor * recurrence.at(steps, diagonals) + offset.applyAsDouble(recurrence);
    }

    /** The standard value that a program's value stands for. */
    public double standard(R recurrence, double value) {
        return (value - offset.applyAsDouble(recurrence)) / factor;
    }
}
