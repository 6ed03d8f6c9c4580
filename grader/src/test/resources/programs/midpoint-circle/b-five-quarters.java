import org.rastergrade.spi.*;

public class MidpointCircle implements CircleRasterizer {
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        double p = 5.0 / 4 - r;
        int x = 0, y = r;
        do {
            int[] a = {x, y, -x, -y, x, y, -x, -y};
            int[] b = {y, x, y, x, -y, -x, -y, -x};
            for (int i = 0; i < 8; i++) out.plot(cx + a[i], cy + b[i]);
            out.decision(p);
            if (p < 0) p += 2 * x + 3;
            else { p += 2 * (x - y) + 5; y--; }
            x++;
        } while (x <= y);
    }
}

// mistake stops-short: x <= y ==> x < y
// mistake missing-octants: i < 8 ==> i < 7
// mistake update-order: p += 2 * (x - y) + 5; y--; ==> y--; p += 2 * (x - y) + 5;
// mistake center-ignored: int x = 0, y = r; ==> int x = cx, y = cy + r;
// mistake initial-decision: 5.0 / 4 - r ==> 5.0 / (4 - r)
