import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class BresenhamLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        if (Math.abs(y1 - y0) < Math.abs(x1 - x0)) {
            if (x0 > x1) low(x1, y1, x0, y0, out);
            else low(x0, y0, x1, y1, out);
        } else {
            if (y0 > y1) high(x1, y1, x0, y0, out);
            else high(x0, y0, x1, y1, out);
        }
    }

    private static void low(int xa, int ya, int xb, int yb, Plotter out) {
        int dx = xb - xa;
        int dy = yb - ya;
        int yi = 1;
        if (dy < 0) {
            yi = -1;
            dy = -dy;
        }
        int d = 2 * dy - dx;
        int y = ya;
        for (int x = xa; x <= xb; x++) {
            out.plot(x, y);
            out.decision(d);
            if (d > 0) {
                y += yi;
                d += 2 * (dy - dx);
            } else {
                d += 2 * dy;
            }
        }
    }

    private static void high(int xa, int ya, int xb, int yb, Plotter out) {
        int dx = xb - xa;
        int dy = yb - ya;
        int xi = 1;
        if (dx < 0) {
            xi = -1;
            dx = -dx;
        }
        int d = 2 * dx - dy;
        int x = xa;
        for (int row = ya; row <= yb; row++) {
            out.plot(x, row);
            out.decision(d);
            if (d > 0) {
                x += xi;
                d += 2 * (dx - dy);
            } else {
                d += 2 * dx;
            }
        }
    }
}

// mistake negative-direction: low(x1, y1, x0, y0, out) ==> low(x0, y0, x1, y1, out)
// mistake negative-direction: dy = -dy; ==>
// mistake negative-direction: high(x1, y1, x0, y0, out) ==> high(x0, y1, x1, y0, out)
// mistake steep-slope: out.plot(x, row); ==> out.plot(row, x);
// mistake endpoint-missing: row <= yb ==> row < yb
// mistake wrong-increment: d += 2 * dy; ==> d += dy;
