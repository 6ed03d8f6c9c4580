import org.rastergrade.spi.CircleRasterizer;
import org.rastergrade.spi.Plotter;

public class MidpointCircle implements CircleRasterizer {
    @Override
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        long d = 5 - 4L * r;
        int x = 0, y = r;
        while (true) {
            for (int sx = -1; sx <= 1; sx += 2) {
                for (int sy = -1; sy <= 1; sy += 2) {
                    out.plot(cx + sx * x, cy + sy * y);
                    out.plot(cx + sx * y, cy + sy * x);
                }
            }
            if (x >= y) break;
            out.decision(d);
            if (d < 0) {
                d += 8 * x + 12;
            } else {
                d += 8 * (x - y) + 20;
                y--;
            }
            x++;
        }
    }
}

// mistake initial-decision: 5 - 4L * r ==> 5 - r
// mistake wrong-increment: 8 * x + 12 ==> 2 * x + 3 &&& 8 * (x - y) + 20 ==> 2 * (x - y) + 5
// mistake never-ends: if (x >= y) ==> if (x == y)
// mistake missing-octants: sy <= 1 ==> sy < 1
// mistake center-ignored: int x = 0, y = r; ==> int x = cx, y = cy + r;
// mistake zero-radius: long d = ==> if (r < 1) return; long d =
