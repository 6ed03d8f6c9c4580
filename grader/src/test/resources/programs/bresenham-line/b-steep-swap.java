import org.rastergrade.spi.*;

public class BresenhamLine implements LineRasterizer {
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        boolean steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
        int t;
        if (steep) { t = x0; x0 = y0; y0 = t; t = x1; x1 = y1; y1 = t; }
        if (x0 > x1) {
            t = x0; x0 = x1; x1 = t;
            t = y0; y0 = y1; y1 = t;
        }
        int dx = x1 - x0, dy = Math.abs(y1 - y0);
        int step = y0 < y1 ? 1 : -1, y = y0;
        int error = 0;
        for (int x = x0; x <= x1; x++) {
            if (steep) out.plot(y, x); else out.plot(x, y);
            error += 2 * dy;
            out.decision(error);
            if (error > dx) { y += step; error -= 2 * dx; }
        }
    }
}

// mistake steep-slope: out.plot(y, x) ==> out.plot(x, y)
// mistake negative-direction: t = y0; y0 = y1; y1 = t; ==>
// mistake zero-length: int error = 0; ==> int error = 0; if (dx == 0) return;
// mistake wrong-increment: error -= 2 * dx; ==> error -= dx;
// mistake steep-slope|negative-direction: Math.abs(y1 - y0) > Math.abs(x1 - x0) ==> y1 - y0 > x1 - x0
