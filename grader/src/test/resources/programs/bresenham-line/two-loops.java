import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class BresenhamLine implements LineRasterizer {
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int dx = Math.abs(x1 - x0), dy = Math.abs(y1 - y0);
        int stepX = x1 >= x0 ? 1 : -1;
        int stepY = y1 >= y0 ? 1 : -1;
        int x = x0, y = y0;
        out.plot(x0, y0);
        if (dx >= dy) {
            int p = 2 * dy - dx;
            for (int i = 0; i < dx; i++) {
                out.decision(p);
                x += stepX;
                if (p < 0) {
                    p += 2 * dy;
                } else {
                    y += stepY;
                    p += 2 * (dy - dx);
                }
                out.plot(x, y);
            }
        } else if (dy > dx) {
            int q = 2 * dx - dy;
            for (int i = 0; i < dy; i++) {
                out.decision(q);
                y += stepY;
                if (q < 0) {
                    q += 2 * dx;
                } else {
                    x += stepX;
                    q += 2 * (dx - dy);
                }
                out.plot(x, y);
            }
        }
    }
}

// mistake endpoint-missing: i < dx; ==> i < dx - 1; &&& i < dy; ==> i < dy - 1;
// mistake endpoint-missing: out.plot(x0, y0); ==>
// mistake slope-boundary: if (dx >= dy) { ==> if (dx > dy) {
// mistake steep-slope|initial-decision: int q = 2 * dx - dy; ==> int q = 2 * dy - dx;
// mistake negative-direction: y1 >= y0 ? 1 : -1 ==> 1
// mistake wrong-increment: p += 2 * (dy - dx); ==> p += 2 * dy - dx;
// mistake branches-swapped: if (p < 0) ==> if (p >= 0)
// mistake no-decisions: out.decision(q); ==>
