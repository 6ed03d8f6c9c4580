import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class DdaLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        if (x0 == x1 && y0 == y1) { out.plot(x0, y0); return; }
        double m = (double) (y1 - y0) / (x1 - x0);
        if (Math.abs(m) <= 1) {
            int step = x1 > x0 ? 1 : -1;
            double y = y0;
            for (int x = x0; x != x1 + step; x += step) {
                out.plot(x, (int) Math.round(y));
                y += m * step;
            }
        } else if (Math.abs(m) > 1) {
            int step = y1 > y0 ? 1 : -1;
            double x = x0;
            for (int y = y0; y != y1 + step; y += step) {
                out.plot((int) Math.round(x), y);
                x += step / m;
            }
        }
    }
}

// mistake zero-length: if (x0 == x1 && y0 == y1) { out.plot(x0, y0); return; } ==>
// mistake slope-boundary: Math.abs(m) <= 1 ==> Math.abs(m) < 1
// mistake integer-division: (double) (y1 - y0) / (x1 - x0) ==> (double) ((y1 - y0) / (x1 - x0))
// mistake never-ends|negative-direction: x1 > x0 ? 1 : -1 ==> 1
// mistake negative-direction: y += m * step; ==> y += m;
// mistake wrong-increment|steep-slope: x += step / m; ==> x += step * m;
// mistake truncation: (int) Math.round(x) ==> (int) x
