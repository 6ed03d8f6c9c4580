import org.rastergrade.spi.*;

public class Polyline implements VertexListRasterizer {
    public void drawLines(int[] xs, int[] ys, Plotter out) {
        if (xs.length == 1) out.plot(xs[0], ys[0]);
        for (int i = 0; i < xs.length - 1; i++) {
            int j = i + 1;
            int dx = xs[j] - xs[i], dy = ys[j] - ys[i], n = Math.max(Math.abs(dx), Math.abs(dy));
            float x = xs[i], y = ys[i];
            for (int k = 0; k <= n; k++, x += (float) dx / n, y += (float) dy / n) out.plot(Math.round(x), Math.round(y));
        }
    }
}

// mistake other: i < xs.length - 1 ==> i < xs.length &&& int j = i + 1; ==> int j = (i + 1) % xs.length;
// mistake zero-length: if (xs.length == 1) out.plot(xs[0], ys[0]); ==>
