package org.rastergrade.listing;

import java.util.ArrayDeque;
import java.util.Deque;
import org.rastergrade.spi.FloodFiller;
import org.rastergrade.spi.PixelGrid;

/** The flood fill. It keeps a stack of its own in place of recursion, so that no region is too large. */
public class FloodFill implements FloodFiller {
    private final int[][] neighbours;

    public FloodFill() {
        this(Neighbours.four());
    }

    private FloodFill(int[][] neighbours) {
        this.neighbours = neighbours;
    }

    @Override
    public void floodFill(int x, int y, int color, PixelGrid grid) {
        int old = grid.get(x, y);
        Deque<int[]> waiting = new ArrayDeque<>();
        waiting.push(new int[] {x, y});
        while (old != color && !waiting.isEmpty()) {
            int[] at = waiting.pop();
            if (Neighbours.isInside(at[0], at[1], grid) && grid.get(at[0], at[1]) == old) {
                grid.set(at[0], at[1], color);
                for (int[] step : neighbours) {
                    waiting.push(new int[] {at[0] + step[0], at[1] + step[1]});
                }
            }
        }
    }

    /** It spreads along diagonals too. */
    public static final class EightConnected extends FloodFill {
        public EightConnected() {
            super(Neighbours.eight());
        }
    }
}
