import org.rastergrade.spi.*;

public class BresenhamLine implements LineRasterizer {
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int dx = Math.abs(x1 - x0), dy = Math.abs(y1 - y0);
        int sx = x0 < x1 ? 1 : -1;
        int sy = y0 < y1 ? 1 : -1;
        int err = dx - dy;
        while (true) {
            out.plot(x0, y0);
            if (x0 == x1 && y0 == y1) break;
            out.decision(err);
            int e2 = 2 * err;
            if (e2 > -dy) { err -= dy; x0 += sx; }
            if (e2 < dx) { err += dx; y0 += sy; }
        }
    }
}

// mistake negative-direction|never-ends: y0 < y1 ? 1 : -1 ==> 1
// mistake endpoint-missing: while (true) ==> while (x0 != x1 || y0 != y1)
// mistake no-decisions: out.decision(err); ==>
// mistake endpoint-missing: x0 == x1 && y0 == y1 ==> x0 == x1 || y0 == y1
// mistake wrong-increment: err += dx; ==> err += dy;
