package org.rastergrade.table;

import java.util.Optional;
import org.rastergrade.trace.Pixel;

/**
 * A row as it was written. A cell that is blank is NaN.
 *
 * @param line its line in the file, or 0 for a row that is missing
 * @param realX what stands in an earlier column for x, as DDA tables have it before rounding
 */
public record HandRow(int line, double value, double x, double y, double realX, double realY) {
    public static HandRow of(int line, double value, double x, double y) {
        return new HandRow(line, value, x, y, Double.NaN, Double.NaN);
    }

    public static HandRow blank(int line) {
        return of(line, Double.NaN, Double.NaN, Double.NaN);
    }

    public Optional<Pixel> pixel() {
        boolean isPixel = x == Math.rint(x) && y == Math.rint(y) && Math.abs(x) + Math.abs(y) < 1e8;
        return isPixel ? Optional.of(new Pixel((int) x, (int) y)) : Optional.empty();
    }

    public boolean hasValue() {
        return !Double.isNaN(value);
    }

    public boolean isBlank() {
        return !hasValue() && Double.isNaN(x) && Double.isNaN(y);
    }

    HandRow holding(double other) {
        return of(line, other, x, y);
    }
}
