import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class BresenhamLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int dx = Math.abs(x1 - x0);
        int dy = Math.abs(y1 - y0);
        int sx = x0 < x1 ? 1 : -1;
        int sy = y0 < y1 ? 1 : -1;
        int err = dx - dy;
        while (true) {
            out.plot(x0, y0);
            if (x0 == x1 && y0 == y1) break;
            out.decision(err);
            int e2 = 2 * err;
            if (e2 > -dy) {
                err -= dy;
                x0 += sx;
            }
            if (e2 < dx) {
                err += dx;
                y0 += sy;
            }
        }
    }
}

// mistake never-ends|negative-direction: x0 < x1 ? 1 : -1 ==> 1
// mistake endpoint-missing: while (true) ==> while (x0 != x1 || y0 != y1)
// mistake no-decisions: out.decision(err); ==>
// mistake slope-boundary|endpoint-missing: x0 == x1 && y0 == y1 ==> x0 == x1 || y0 == y1
// mistake update-order: if (e2 < dx) ==> if (2 * err < dx)
// mistake initial-decision: int err = dx - dy; ==> int err = dx + dy;
