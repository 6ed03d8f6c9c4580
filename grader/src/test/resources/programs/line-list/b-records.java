import org.rastergrade.spi.*;
import java.util.*;

public class LineList implements VertexListRasterizer {
    record Segment(int x, int y, int dx, int dy) {
        void draw(Plotter out) {
            int n = Math.max(1, Math.max(Math.abs(dx), Math.abs(dy)));
            for (int k = n; k >= 0; k--) {
                out.plot(x + Math.floorDiv(2 * k * dx + n, 2 * n), y + Math.floorDiv(2 * k * dy + n, 2 * n));
            }
        }
    }

    public void drawLines(int[] xs, int[] ys, Plotter out) {
        Deque<Segment> all = new ArrayDeque<>();
        for (int i = 1; i < xs.length; i += 2) all.push(new Segment(xs[i - 1], ys[i - 1], xs[i] - xs[i - 1], ys[i] - ys[i - 1]));
        all.forEach(s -> s.draw(out));
    }
}

// mistake endpoint-missing: int k = n; ==> int k = n - 1;
// mistake other: Deque<Segment> all ==> if (xs.length % 2 != 0) return; Deque<Segment> all
