import org.rastergrade.spi.*;

public class BresenhamCircle implements CircleRasterizer {
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        int d = 3 - (r << 1), y = r;
        for (int x = 0; x <= y; x++) {
            for (int i = -1; i <= 1; i += 2) {
                for (int j = -1; j <= 1; j += 2) {
                    out.plot(cx + i * x, cy + j * y);
                    out.plot(cx + i * y, cy + j * x);
                }
            }
            if (x == y) break;
            out.decision(d);
            if (d >= 0) d += 4 * (x - y--) + 10;
            else d += (x << 2) + 6;
        }
    }
}

// mistake stops-short: x <= y; ==> x < y;
// mistake center-ignored: cx + i * y, cy + j * x ==> cy + i * y, cx + j * x
// mistake branches-swapped: d >= 0 ==> d < 0
// mistake wrong-increment: (x << 2) + 6 ==> x << 2 + 6
// mistake zero-radius: int d = 3 ==> if (r <= 0) return; int d = 3
