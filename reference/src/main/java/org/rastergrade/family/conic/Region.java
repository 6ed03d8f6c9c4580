package org.rastergrade.family.conic;

import org.rastergrade.trace.Pixel;

/** The two parts of an arc: x leads in the first, and y in the second. */
enum Region {
    FIRST,
    SECOND;

    Pixel next(Conic conic, Pixel from, boolean diagonal) {
        return after(conic, from, 1, diagonal ? 1 : 0);
    }

    Pixel after(Conic conic, Pixel from, int steps, int diagonals) {
        return this == FIRST
                ? new Pixel(from.x() + steps, from.y() + conic.rise() * diagonals)
                : new Pixel(from.x() + diagonals, from.y() + conic.rise() * steps);
    }

    /** F at the midpoint between the two pixels that may follow. */
    double value(Conic conic, Pixel from) {
        return this == FIRST
                ? conic.f(from.x() + 1, from.y() + conic.rise() * 0.5)
                : conic.f(from.x() + 0.5, from.y() + conic.rise());
    }

    /** The sign of the values that call for a diagonal step. */
    int sign() {
        return this == FIRST ? 1 : -1;
    }

    boolean callsForDiagonal(double value) {
        return sign() * value >= 0;
    }

    /** Whether either step is right: at a tie, or where a start rounded to a whole number turns the value into 0. */
    boolean leavesOpen(double value) {
        return sign() * value <= 0 && sign() * value > -1;
    }
}
