import org.rastergrade.spi.*;
import java.util.*;

public class PolygonFill implements PolygonRasterizer {
    static class Edge { int low, high; float x, step; }

    public void fillPolygon(int[] xs, int[] ys, Plotter out) {
        List<Edge> table = new ArrayList<>(), active = new ArrayList<>();
        int bottom = Integer.MAX_VALUE, top = Integer.MIN_VALUE;
        for (int i = 0; i < xs.length; i++) {
            int j = (i + 1) % xs.length;
            if (ys[i] == ys[j]) continue;
            Edge n = new Edge();
            n.low = Math.min(ys[i], ys[j]); n.high = Math.max(ys[i], ys[j]);
            n.x = ys[i] < ys[j] ? xs[i] : xs[j];
            n.step = (float) (xs[j] - xs[i]) / (ys[j] - ys[i]);
            table.add(n);
            bottom = Math.min(bottom, n.low); top = Math.max(top, n.high);
        }
        for (int y = bottom; y < top; y++) {
            for (Edge e : table) { if (e.low == y) active.add(e); if (e.high == y) active.remove(e); }
            active.sort(Comparator.comparingDouble(e -> e.x));
            for (int k = 0; k + 1 < active.size(); k += 2) {
                for (int x = (int) Math.ceil(active.get(k).x); x < active.get(k + 1).x; x++) out.plot(x, y);
            }
            for (Edge e : active) e.x += e.step;
        }
    }
}

// mistake other: active.sort(Comparator.comparingDouble(e -> e.x)); ==>
// mistake other: x < active.get ==> x <= active.get
