package org.rastergrade.listing;

import java.util.ArrayDeque;
import java.util.Deque;
import org.rastergrade.spi.BoundaryFiller;
import org.rastergrade.spi.PixelGrid;

/** The boundary fill. It keeps a stack of its own in place of recursion, so that no region is too large. */
public class BoundaryFill implements BoundaryFiller {
    private final int[][] neighbours;

    public BoundaryFill() {
        this(Neighbours.four());
    }

    private BoundaryFill(int[][] neighbours) {
        this.neighbours = neighbours;
    }

    @Override
    public void boundaryFill(int x, int y, int color, int border, PixelGrid grid) {
        Deque<int[]> waiting = new ArrayDeque<>();
        waiting.push(new int[] {x, y});
        while (!waiting.isEmpty()) {
            int[] at = waiting.pop();
            int found = Neighbours.isInside(at[0], at[1], grid) ? grid.get(at[0], at[1]) : border;
            if (found != border && found != color) {
                grid.set(at[0], at[1], color);
                for (int[] step : neighbours) {
                    waiting.push(new int[] {at[0] + step[0], at[1] + step[1]});
                }
            }
        }
    }

    /** It spreads along diagonals too. */
    public static final class EightConnected extends BoundaryFill {
        public EightConnected() {
            super(Neighbours.eight());
        }
    }
}
