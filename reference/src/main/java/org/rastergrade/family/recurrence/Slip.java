package org.rastergrade.family.recurrence;

import java.util.List;

/** An update that reads x, y or both from the wrong side of the step. */
record Slip(int steps, int diagonals) {
    static final List<Slip> ALL =
            List.of(new Slip(1, 1), new Slip(-1, -1), new Slip(1, 0), new Slip(-1, 0), new Slip(0, 1), new Slip(0, -1));

    double change(Recurrence recurrence, int step, int diagonalsSoFar, boolean diagonal) {
        return recurrence.change(step + steps, diagonalsSoFar + (diagonal ? diagonals : 0), diagonal);
    }

    String hint() {
        return steps + diagonals > 0
                ? "That is what you get by reading a coordinate after it has moved, in a formula that is meant for its value before the step."
                : "That is what you get by reading a coordinate before it has moved, in a formula that is meant for its value after the step.";
    }
}
