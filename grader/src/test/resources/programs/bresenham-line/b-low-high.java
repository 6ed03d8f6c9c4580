import org.rastergrade.spi.*;

public class BresenhamLine implements LineRasterizer {
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        if (Math.abs(y1 - y0) < Math.abs(x1 - x0)) {
            if (x0 > x1) low(x1, y1, x0, y0, out);
            else low(x0, y0, x1, y1, out);
        } else {
            if (y0 > y1) high(x1, y1, x0, y0, out);
            else high(x0, y0, x1, y1, out);
        }
    }

    void low(int x0, int y0, int x1, int y1, Plotter out) {
        int dx = x1 - x0, dy = y1 - y0, yi = 1;
        if (dy < 0) { yi = -1; dy = -dy; }
        int d = 2 * dy - dx, y = y0;
        for (int x = x0; x <= x1; x++) {
            out.plot(x, y);
            out.decision(d);
            if (d > 0) { y += yi; d += 2 * (dy - dx); }
            else d += 2 * dy;
        }
    }

    void high(int x0, int y0, int x1, int y1, Plotter out) {
        int dx = x1 - x0, dy = y1 - y0, xi = 1;
        if (dx < 0) { xi = -1; dx = -dx; }
        int e = 2 * dx - dy, x = x0;
        for (int y = y0; y <= y1; y++) {
            out.plot(x, y);
            out.decision(e);
            if (e > 0) { x += xi; e += 2 * (dx - dy); }
            else e += 2 * dx;
        }
    }
}

// mistake negative-direction: if (x0 > x1) low ==> if (false) low
// mistake initial-decision|steep-slope: int e = 2 * dx - dy ==> int e = 2 * dy - dx
// mistake endpoint-missing: x <= x1 ==> x < x1 &&& y <= y1 ==> y < y1
// mistake negative-direction: yi = -1; dy = -dy; ==> yi = -1;
// mistake wrong-increment: d += 2 * (dy - dx) ==> d += 2 * dy - dx
