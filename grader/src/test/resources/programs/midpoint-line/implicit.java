import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class MidpointLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int w = Math.abs(x1 - x0), h = Math.abs(y1 - y0);
        int sx = x0 <= x1 ? 1 : -1;
        int sy = y0 <= y1 ? 1 : -1;
        int c = -Math.min(w, h);
        int d = Math.max(w, h);
        int f = 2 * c + d;
        int x = x0, y = y0;
        for (int i = 0; i <= d; i++) {
            out.plot(x, y);
            out.decision(f);
            if (f < 0) {
                x += sx;
                y += sy;
                f += 2 * c + 2 * d;
            } else {
                if (w >= h) x += sx; else y += sy;
                f += 2 * c;
            }
        }
    }
}

// mistake branches-swapped: if (f < 0) ==> if (f >= 0)
// mistake initial-decision: int f = 2 * c + d; ==> int f = 2 * c - d;
// mistake wrong-increment: f += 2 * c + 2 * d; ==> f += 2 * c + d;
// mistake steep-slope: if (w >= h) x += sx; else y += sy; ==> x += sx;
// mistake endpoint-missing: i <= d ==> i < d
// mistake negative-direction: x0 <= x1 ? 1 : -1 ==> 1
