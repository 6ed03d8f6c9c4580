package org.rastergrade.trace;

import java.util.List;
import org.rastergrade.spi.PixelGrid;
import org.rastergrade.spi.Plotter;

/** A grid that starts as rows of characters, the top row first. Each change to it is also plotted, and so is traced. */
public final class CharacterGrid implements PixelGrid {
    public static final String CHARACTERS = ".#rgbcmy";
    public static final int WHITE = 0xFFFFFF;
    private static final int[] COLORS = {WHITE, 0, 0xFF0000, 0x00FF00, 0x0000FF, 0x00FFFF, 0xFF00FF, 0xFFFF00};

    private final int[][] cells;
    private final Plotter out;

    public CharacterGrid(List<String> rows, Plotter out) {
        this.out = out;
        cells = colors(rows);
    }

    /** By y and then by x, so the bottom row comes first. */
    public static int[][] colors(List<String> rows) {
        int[][] colors = new int[rows.size()][];
        for (int y = 0; y < colors.length; y++) {
            String row = rows.get(colors.length - 1 - y);
            colors[y] = new int[row.length()];
            for (int x = 0; x < row.length(); x++) {
                colors[y][x] = colorOf(row.charAt(x));
            }
        }
        return colors;
    }

    public static int colorOf(char character) {
        return COLORS[CHARACTERS.indexOf(character)];
    }

    @Override
    public int width() {
        return cells[0].length;
    }

    @Override
    public int height() {
        return cells.length;
    }

    public boolean contains(int x, int y) {
        return x >= 0 && y >= 0 && x < width() && y < height();
    }

    @Override
    public int get(int x, int y) {
        requireInside(x, y);
        return cells[y][x];
    }

    @Override
    public void set(int x, int y, int color) {
        requireInside(x, y);
        cells[y][x] = color;
        out.color(color);
        out.plot(x, y);
    }

    private void requireInside(int x, int y) {
        if (!contains(x, y)) {
            throw new IndexOutOfBoundsException(new Pixel(x, y) + " is outside the grid");
        }
    }
}
