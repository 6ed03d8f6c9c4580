import org.rastergrade.spi.*;

public class DdaLine implements LineRasterizer {
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        if (x0 == x1 && y0 == y1) { out.plot(x0, y0); return; }
        double m = (double) (y1 - y0) / (x1 - x0);
        if (Math.abs(m) <= 1) {
            if (x0 > x1) { drawLine(x1, y1, x0, y0, out); return; }
            double y = y0;
            for (int x = x0; x <= x1; x++) { out.plot(x, (int) Math.round(y)); y += m; }
        } else if (Math.abs(m) > 1) {
            if (y0 > y1) { drawLine(x1, y1, x0, y0, out); return; }
            double x = x0;
            for (int y = y0; y <= y1; y++) { out.plot((int) Math.round(x), y); x += 1 / m; }
        }
    }
}

// mistake zero-length: if (x0 == x1 && y0 == y1) { out.plot(x0, y0); return; } ==>
// mistake slope-boundary: Math.abs(m) <= 1 ==> Math.abs(m) < 1
// mistake steep-slope|wrong-increment: x += 1 / m; ==> x += m;
// mistake integer-division: (double) (y1 - y0) / (x1 - x0) ==> (y1 - y0) / (x1 - x0)
// mistake negative-direction: if (x0 > x1) { drawLine(x1, y1, x0, y0, out); return; } ==>
