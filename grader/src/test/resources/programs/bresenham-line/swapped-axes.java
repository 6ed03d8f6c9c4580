import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class BresenhamLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        boolean steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
        int t;
        if (steep) {
            t = x0; x0 = y0; y0 = t;
            t = x1; x1 = y1; y1 = t;
        }
        if (x0 > x1) {
            t = x0; x0 = x1; x1 = t;
            t = y0; y0 = y1; y1 = t;
        }
        int dx = x1 - x0;
        int dy = Math.abs(y1 - y0);
        int ystep = y0 < y1 ? 1 : -1;
        int p = (dy << 1) - dx;
        int y = y0;
        for (int x = x0; x <= x1; x++) {
            if (steep) out.plot(y, x);
            else out.plot(x, y);
            if (x < x1) out.decision(p);
            if (p >= 0) {
                y += ystep;
                p -= dx << 1;
            }
            p += dy << 1;
        }
    }
}

// mistake steep-slope: out.plot(y, x); ==> out.plot(x, y);
// mistake steep-slope: t = x1; x1 = y1; y1 = t; ==>
// mistake negative-direction: t = y0; y0 = y1; y1 = t; ==>
// mistake negative-direction: int dy = Math.abs(y1 - y0); ==> int dy = y1 - y0;
// mistake initial-decision: (dy << 1) - dx ==> dy << 1 - dx
// mistake endpoint-missing: x <= x1 ==> x != x1
// mistake steep-slope|negative-direction: Math.abs(y1 - y0) > Math.abs(x1 - x0) ==> y1 - y0 > x1 - x0
