import org.rastergrade.spi.*;

public class PolygonFill implements PolygonRasterizer {
    public void fillPolygon(int[] xs, int[] ys, Plotter out) {
        var bx = java.util.Arrays.stream(xs).summaryStatistics();
        var by = java.util.Arrays.stream(ys).summaryStatistics();
        for (int y = by.getMin(); y <= by.getMax(); y++) {
            for (int x = bx.getMin(); x <= bx.getMax(); x++) {
                boolean in = false;
                for (int i = 0, j = xs.length - 1; i < xs.length; j = i++) {
                    if ((ys[i] > y) != (ys[j] > y) && x < (double) (xs[j] - xs[i]) * (y - ys[i]) / (ys[j] - ys[i]) + xs[i]) in = !in;
                }
                if (in) out.plot(x, y);
            }
        }
    }
}

// mistake integer-division: (double) ==>
// mistake other: (ys[i] > y) != (ys[j] > y) ==> (ys[i] >= y) != (ys[j] >= y)
