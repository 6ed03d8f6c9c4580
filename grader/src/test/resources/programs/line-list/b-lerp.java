import org.rastergrade.spi.*;

public class LineList implements VertexListRasterizer {
    public void drawLines(int[] xs, int[] ys, Plotter out) {
        for (int i = 0; i + 1 < xs.length; i += 2) {
            int n = Math.max(Math.abs(xs[i + 1] - xs[i]), Math.abs(ys[i + 1] - ys[i]));
            for (int k = 0; k <= n; k++) {
                double t = n == 0 ? 0 : (double) k / n;
                out.plot((int) Math.round((1 - t) * xs[i] + t * xs[i + 1]), (int) Math.round((1 - t) * ys[i] + t * ys[i + 1]));
            }
        }
    }
}

// mistake other: i += 2 ==> i++
// mistake other: i + 1 < xs.length ==> i < xs.length
