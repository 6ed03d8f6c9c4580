package org.rastergrade.trace;

/** A position on the grid. */
public record Pixel(int x, int y) {
    @Override
    public String toString() {
        return "(" + x + "," + y + ")";
    }
}
