import org.rastergrade.spi.CircleRasterizer;
import org.rastergrade.spi.Plotter;

public class BresenhamCircle implements CircleRasterizer {
    @Override
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        arc(cx, cy, 0, r, 3 - 2 * r, out);
    }

    private static void arc(int cx, int cy, int x, int y, int d, Plotter out) {
        for (int i = 0; i < 8; i++) {
            int a = (i & 4) == 0 ? x : y;
            int b = (i & 4) == 0 ? y : x;
            out.plot(cx + ((i & 1) == 0 ? a : -a), cy + ((i & 2) == 0 ? b : -b));
        }
        if (x >= y) return;
        out.decision(d);
        if (d < 0) arc(cx, cy, x + 1, y, d + 4 * x + 6, out);
        else arc(cx, cy, x + 1, y - 1, d + 4 * (x - y) + 10, out);
    }
}

// mistake missing-octants: i < 8 ==> i < 7
// mistake past-diagonal: x >= y ==> x > y
// mistake never-ends: x >= y ==> x == y
// mistake wrong-increment: 4 * (x - y) + 10 ==> 4 * x - y + 10
// mistake initial-decision: 3 - 2 * r ==> 2 * r - 3
// mistake center-ignored: arc(cx, cy, 0, r, ==> arc(cy, cx, 0, r,
